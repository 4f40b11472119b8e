import { alias } from "../../_core/guard/alias.ts";
import { need } from "../../_core/guard/need.ts";
import { needPart } from "../../_core/guard/part.ts";
import type { Guard, Inexact } from "../../_core/types/inexact.ts";
import type { AnyGuard, Predicate } from "../../_core/types/predicate.ts";
import { isUnknown } from "../value/primitives.ts";
import { isArrayOf } from "./array_of.ts";

/**
 * `N` items of type `T`; past 500, where TypeScript would give up, 500 and a
 * rest.
 * @internal
 */
type Repeat<T, N, Items extends unknown[] = []> = N extends Items["length"]
  ? Items
  : Items["length"] extends 500 ? [...Items, ...T[]]
  : Repeat<T, N, [...Items, T]>;

/** @internal */
type UniformGuard<T, N, P> = number extends N ? Inexact<T[]>
  : Guard<Repeat<T, N>, P>;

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
): UniformGuard<unknown, N, unknown>;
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
export function isUniformTupleOf<T, N extends number, P = unknown>(
  length: N,
  guard: Predicate<T> & P,
): UniformGuard<T, N, P>;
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
