import { asOptional, asUnoptional } from "../../as/optional.ts";
import { reshape } from "./_reshape.ts";
import type { AnyGuard, PredicateType } from "../../_core/types/predicate.ts";
import type { OptionalField, Unoptional } from "../../as/_marks.ts";
import type {
  PartialType,
  RequiredType,
  Shaped,
  WithFields,
} from "./_types.ts";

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
export function isPartialOf<P extends AnyGuard & WithFields<unknown>>(
  guard: P,
): Shaped<
  PartialType<PredicateType<P>>,
  { [K in keyof P["predObj"]]: OptionalField<P["predObj"][K]> },
  P
> {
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
export function isRequiredOf<P extends AnyGuard & WithFields<unknown>>(
  guard: P,
): Shaped<
  RequiredType<PredicateType<P>, P["predObj"]>,
  { [K in keyof P["predObj"]]: Unoptional<P["predObj"][K]> },
  P
> {
  return reshape(guard, "RequiredOf", (field) => asUnoptional(field));
}
