import { descriptionOf } from "../_core/guard/description.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { isArrayOf } from "../is/list/array_of.ts";
import { isLazy } from "../is/logic/lazy.ts";
import { isMapOf, isSetOf } from "../is/list/map_of.ts";
import { isNot } from "../is/logic/not.ts";
import { isRecordObjectOf, isRecordOf } from "../is/object/record_of.ts";
import { isRefine } from "../is/logic/refine.ts";

/** Builders whose own work gains little from generated code. Each takes a guard first. */
const BUILDERS: Record<
  string,
  (guard: AnyGuard, ...more: never[]) => AnyGuard
> = {
  ArrayOf: isArrayOf,
  MapOf: isMapOf,
  Not: isNot,
  RecordObjectOf: isRecordObjectOf,
  RecordOf: isRecordOf,
  Refine: isRefine,
  SetOf: isSetOf,
};

/** `guard` built again around its compiled part, so that its rule stays written once. */
export function withCompiledParts(
  guard: AnyGuard,
  compile: (guard: AnyGuard) => AnyGuard,
): AnyGuard {
  const { kind, args: [first, ...more] = [], target } = descriptionOf(guard)!;
  if (target) return isLazy(() => compile(target()));
  return BUILDERS[kind]?.(compile(first as AnyGuard), ...more as never[]) ??
    guard;
}
