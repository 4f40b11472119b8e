import { needPart } from "../_core/guard/part.ts";
import type { Guard } from "../_core/types/guard.ts";
import type { Inexact } from "../_core/types/inexact.ts";
import type { InputMark, InputOf } from "../_core/types/input.ts";
import type { Predicate, PredicateType } from "../_core/types/predicate.ts";
import type { Settled } from "../_core/types/settled.ts";
import type {
  OptionalLike,
  OptionalMark,
  ReadonlyField,
  ReadonlyMark,
} from "./_marks.ts";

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
export type Brand<Name extends string> = {
  /** Exists in types only. */
  readonly "~brand": Record<Name, true>;
};

/**
 * `T` with a strict brand, which `null` and `undefined` cannot carry.
 *
 * ```ts
 * import type { Branded } from "@proven/is";
 *
 * const id: Branded<string | null, "Id"> = null;
 * ```
 */
export type Branded<T, Name extends string> = T extends null | undefined ? T
  : T & Brand<Name>;

/**
 * What `as.Brand` makes of the guard `P`.
 *
 * ```ts
 * import { as, is } from "@proven/is";
 * import type { BrandedGuard } from "@proven/is";
 *
 * const isId: BrandedGuard<typeof is.Uuid, "Id"> = as.Brand<"Id">()(is.Uuid);
 * ```
 * @ignore
 */
export type BrandedGuard<P, Name extends string> = Settled<
  P,
  P extends OptionalMark<infer Inner>
    ? OptionalLike<P, BrandedGuard<Inner, Name>>
    : P extends ReadonlyMark<infer Inner>
      ? ReadonlyField<BrandedGuard<Inner, Name>>
    : Guard<
      Branded<PredicateType<P>, Name>,
      P | InputMark<unknown>,
      InputOf<P>
    >,
  Inexact<PredicateType<P> & Branded<PredicateType<P>, Name>>
>;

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
export function asBrand<Name extends string>(): <
  T,
  P extends Predicate<T> = Predicate<T>,
>(guard: P) => BrandedGuard<P, Name> {
  return (guard) => {
    needPart(guard, "Brand");
    return guard as never;
  };
}
