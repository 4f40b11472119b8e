import { descriptionOf } from "../_core/description.ts";
import type { AnyGuard } from "../_core/types.ts";
import { isArrayOf } from "../is/array_of.ts";
import { isLazy } from "../is/lazy.ts";
import { isMapOf, isSetOf } from "../is/map_of.ts";
import { isNot } from "../is/not.ts";
import { isRecordObjectOf, isRecordOf } from "../is/record_of.ts";
import { isRefine } from "../is/refine.ts";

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
