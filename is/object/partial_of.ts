import type { Guard } from "../../_core/types/inexact.ts";
import type {
  Flat,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import type { Optional, Unoptional } from "../../as/_marks.ts";
import { asOptional, asUnoptional } from "../../as/optional.ts";
import { reshape } from "./_reshape.ts";
import type { WithFields } from "./object_of.ts";

/**
 * `T` with its keys required, keeping an `undefined` that a field accepts by
 * itself.
 * @internal
 */
type RequiredType<T, F> = Required<T> extends infer R ? Flat<
    {
      [K in keyof R]:
        | Exclude<R[K], undefined>
        | Extract<PredicateType<Unoptional<F[K & keyof F]>>, undefined>;
    }
  >
  : never;

/**
 * Accepts what an object guard would if all its fields were optional.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.PartialOf(is.ObjectOf({ a: is.Number }));
 * invariant(guard({}));
 * invariant(!guard({ a: "1" }));
 * ```
 */
export function isPartialOf<T, F, P = unknown>(
  guard: Predicate<T> & WithFields<F> & P,
):
  & Guard<Flat<{ [K in keyof T]?: T[K] | undefined }>, P>
  & WithFields<{ [K in keyof F]: Optional<F[K]> }> {
  return reshape(guard, "PartialOf", (field) => asOptional(field));
}

/**
 * Accepts what an object guard would if none of its fields were optional.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const guard = is.RequiredOf(is.ObjectOf({ a: as.Optional(is.Number) }));
 * invariant(guard({ a: 1 }));
 * invariant(!guard({}));
 * ```
 */
export function isRequiredOf<T, F, P = unknown>(
  guard: Predicate<T> & WithFields<F> & P,
):
  & Guard<RequiredType<T, F>, P>
  & WithFields<{ [K in keyof F]: Unoptional<F[K]> }> {
  return reshape(guard, "RequiredOf", (field) => asUnoptional(field));
}
