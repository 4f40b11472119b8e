import { needPart } from "../_core/guard/part.ts";
import type { Guard } from "../_core/types/inexact.ts";
import type { Predicate } from "../_core/types/predicate.ts";
import type { OptionalMark, ReadonlyMark } from "./_marks.ts";

/**
 * A strict brand: only a guard from `as.Brand` gives a value this type.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, type Brand, ensure, is } from "@proven/is";
 *
 * const isUserId = as.Brand<"UserId">()(is.String);
 * const id: string & Brand<"UserId"> = ensure("u1", isUserId);
 * assertEquals(id, "u1");
 * ```
 */
export interface Brand<Name extends string> {
  /** Exists in types only. */
  readonly "~brand": Record<Name, true>;
}

/**
 * `null` and `undefined` can carry no brand.
 * @internal
 */
type Branded<T, Name extends string> = T extends null | undefined ? T
  : T & Brand<Name>;

/** @internal */
type BrandedGuard<T, P, Name extends string> =
  & Guard<Branded<T, Name>, P>
  & (P extends OptionalMark<Predicate<infer Inner>>
    ? OptionalMark<Guard<Branded<Inner, Name>, P>>
    : unknown)
  & (P extends ReadonlyMark ? ReadonlyMark<Guard<Branded<T, Name>, P>>
    : unknown);

/**
 * Gives what a guard accepts a type that no plain value is assignable to.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const isUserId = as.Brand<"UserId">()(is.NonEmptyString);
 * invariant(isUserId("u1"));
 * ```
 */
export function asBrand<Name extends string>(): <T, P = unknown>(
  guard: Predicate<T> & P,
) => BrandedGuard<T, P, Name> {
  return (guard) => {
    needPart(guard, "Brand");
    return guard as never;
  };
}
