import type { Guard, Inexact } from "../_core/types/inexact.ts";
import type {
  Fields,
  Predicate,
  PredicateType,
} from "../_core/types/predicate.ts";
import type { OptionalMark } from "../as/_marks.ts";
import { isObjectOf, type WithFields } from "../is/object/object_of.ts";

/**
 * A guard for each key of `T`, optional where the key is.
 * @internal
 */
type FieldsFor<T> = {
  [K in keyof Required<T>]: Record<never, 0> extends Pick<T, K>
    ? Predicate<T[K] | undefined> & OptionalMark
    : Predicate<T[K]>;
};

/**
 * Refuses extra fields, and `is.Any` where `T` wants more.
 * @internal
 */
type OnlyFieldsOf<T, F> = {
  [K in keyof F]: K extends keyof T
    ? 0 extends 1 & PredicateType<F[K]> ? unknown extends T[K] ? unknown : never
    : unknown
    : never;
};

/**
 * Fields cannot prove a union or an index signature.
 * @internal
 */
type IsProvable<T, All = T> = string extends keyof T ? never
  : T extends unknown ? [All] extends [T] ? unknown : never
  : never;

/**
 * Inexact also where a field's guard is narrower than the field.
 * @internal
 */
type GuardFor<T, F> = false extends {
  [K in keyof F]: [T[K & keyof T]] extends [PredicateType<F[K]>] ? true
    : false;
}[keyof F] ? Inexact<T>
  : Guard<T, F[keyof F]>;

/**
 * Makes an object guard for an existing type; a missing, extra or wrongly typed
 * field does not compile.
 *
 * ```ts
 * import { as, guardFor, invariant, is } from "@proven/is";
 *
 * interface User { name: string; age?: number }
 * const isUser = guardFor<User>()({
 *   name: is.String,
 *   age: as.Optional(is.Number),
 * });
 * invariant(isUser({ name: "Ada" }));
 * ```
 */
export function guardFor<T extends object>(): <F extends FieldsFor<T>>(
  fields: F & OnlyFieldsOf<T, F> & IsProvable<T>,
) => GuardFor<T, F> & WithFields<F> {
  return (fields) => isObjectOf(fields as Fields) as never;
}
