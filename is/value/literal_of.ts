import { need } from "../../_core/guard/need.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { IsUnion, IsUnit } from "../../_core/types/certain.ts";
import type { Guard } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { Primitive } from "../../_core/types/predicate.ts";
import { oneOf } from "./_one_of.ts";

/**
 * A guard for the listed values, which is exact only if the types show which
 * they are.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { LiteralGuard } from "@proven/is";
 *
 * const isOn: LiteralGuard<["on"]> = is.LiteralOf("on");
 * ```
 * @ignore
 */
export type LiteralGuard<L extends readonly unknown[]> = Guard<
  L[number],
  number extends L["length"] ? InexactMark
    : true extends IsUnion<L> | IsUnion<L["length"]> ? InexactMark
    : { [I in keyof L]: UnlessUnit<L[I]> }[number]
>;

/**
 * An {@link InexactMark}, unless `T` has exactly one value.
 *
 * ```ts
 * import type { UnlessUnit } from "@proven/is";
 *
 * const mark: UnlessUnit<string> = {};
 * ```
 * @ignore
 */
export type UnlessUnit<T> = false extends IsUnit<T> ? InexactMark : never;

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
): Guard<T, UnlessUnit<T>> {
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
