import { build, checkOf, maskOf } from "../_core/guard/build.ts";
import { descriptionOf } from "../_core/guard/description.ts";
import { UNDEFINED } from "../_core/guard/mask.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../_core/types/predicate.ts";
import type { OptionalField, OptionalMark, Unoptional } from "./_marks.ts";

/**
 * Tells whether a guard is marked by `as.Optional`.
 *
 * ```ts
 * import { as, hasOptional, invariant, is } from "@proven/is";
 *
 * invariant(hasOptional(as.Optional(is.String)));
 * ```
 */
export function hasOptional<P extends AnyGuard>(
  guard: P,
): guard is P & OptionalMark<Predicate<PredicateType<P>>> {
  return descriptionOf(guard)?.kind === "Optional";
}

/**
 * Also accepts `undefined`, and makes the key optional in an object guard.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ nick: as.Optional(is.String) });
 * invariant(isUser({}));
 * ```
 */
export function asOptional<P extends AnyGuard>(guard: P): OptionalField<P> {
  const check = checkOf(guard, "Optional");
  return descriptionOf(guard)?.kind === "Optional"
    ? guard as never
    : build(function asOptional(x) {
      return x === undefined || !!check(x);
    }, {
      kind: "Optional",
      args: [guard],
      mask: maskOf(guard) | UNDEFINED,
      inner: guard,
    }, [guard]);
}

/**
 * Takes back `as.Optional`.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * invariant(!as.Unoptional(as.Optional(is.String))(undefined));
 * ```
 */
export function asUnoptional<P extends AnyGuard>(guard: P): Unoptional<P> {
  checkOf(guard, "Unoptional");
  return (hasOptional(guard)
    ? descriptionOf(guard)!.args![0]
    : guard) as Unoptional<P>;
}
