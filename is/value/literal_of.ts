import { need } from "../../_core/guard/need.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { Predicate, Primitive } from "../../_core/types/predicate.ts";
import { oneOf } from "./_one_of.ts";

/**
 * `true` if `T` has exactly one value.
 * @internal
 */
export type IsUnit<T, All = T> = T extends unknown
  ? [All] extends [T]
    ? T extends PropertyKey
      ? Record<never, 0> extends Record<T, 0> ? false : true
    : bigint extends T ? false
    : true
  : false
  : never;

/**
 * Exact only if the types show which values were listed.
 * @internal
 */
type LiteralGuard<T extends readonly unknown[]> = number extends T["length"]
  ? Inexact<T[number]>
  : false extends { [I in keyof T]: IsUnit<T[I]> }[number] ? Inexact<T[number]>
  : Predicate<T[number]>;

/**
 * Accepts one primitive, compared with `===`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.LiteralOf("on");
 * invariant(guard("on"));
 * invariant(!guard("off"));
 * ```
 */
export function isLiteralOf<T extends Primitive>(
  literal: T,
): LiteralGuard<[T]> {
  need(!isObjectLike(literal), "LiteralOf", "a primitive");
  // Nothing is `===` to NaN.
  return oneOf("LiteralOf", literal, literal === literal ? [literal] : []);
}

/**
 * Accepts any of the listed primitives.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.LiteralOneOf(["on", "off"]);
 * invariant(guard("off"));
 * invariant(!guard("auto"));
 * ```
 */
export function isLiteralOneOf<const T extends readonly Primitive[]>(
  list: T,
): LiteralGuard<T> {
  need(
    Array.isArray(list) && !list.some(isObjectLike),
    "LiteralOneOf",
    "an array of primitives",
  );
  return oneOf("LiteralOneOf", [...list], list);
}
