import { alias } from "../../_core/guard/alias.ts";
import { need } from "../../_core/guard/need.ts";
import { needPart } from "../../_core/guard/part.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { AnyGuard, Predicate } from "../../_core/types/predicate.ts";
import { isUnknown } from "../value/primitives.ts";
import type { UniformGuard } from "./_types.ts";
import { isArrayOf } from "./array_of.ts";

/**
 * Accepts an array of exactly `length` items.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.UniformTupleOf(2);
 * invariant(guard(["a", 1]));
 * invariant(!guard(["a"]));
 * ```
 */
export function isUniformTupleOf<N extends number>(
  length: N,
  guard?: undefined,
): UniformGuard<Predicate<unknown>, N>;
/**
 * Accepts an array of exactly `length` items that all pass the guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.UniformTupleOf(2, is.Number);
 * invariant(guard([1, 2]));
 * invariant(!guard([1, "2"]));
 * ```
 */
export function isUniformTupleOf<
  T,
  N extends number,
  P extends Predicate<T> = Predicate<T>,
>(length: N, guard: P): UniformGuard<P, N>;
/**
 * With a guard that may be `undefined`, the type says nothing of the items.
 */
export function isUniformTupleOf<N extends number>(
  length: N,
  guard: AnyGuard | undefined,
): UniformGuard<Inexact<unknown>, N>;
export function isUniformTupleOf(
  length: number,
  guard: AnyGuard = isUnknown,
): AnyGuard {
  const kind = "UniformTupleOf";
  need(Number.isInteger(length) && length >= 0, kind, "a whole length");
  needPart(guard, kind);
  return alias(
    isArrayOf(guard, { minLength: length, maxLength: length }),
    kind,
    length,
    guard,
  );
}
