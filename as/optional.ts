import { build } from "../_core/guard/build.ts";
import { descriptionOf } from "../_core/guard/description.ts";
import type { OptionalForm } from "../_core/guard/form.ts";
import { UNDEFINED } from "../_core/guard/mask.ts";
import { needPart, partOf } from "../_core/guard/part.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../_core/types/predicate.ts";
import type { OptionalField, OptionalMark, Unoptional } from "./_marks.ts";

/** The properties that lead from a marked guard to the same without that mark. */
export interface Modified {
  optional?: AnyGuard;
  readonly?: AnyGuard;
}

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
  return !!descriptionOf(guard) && "optional" in guard;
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
  const part = needPart(guard, "Optional"), { check, mask } = part;
  if (part.kind === "Optional") return guard as never;
  const optional = build<Modified>({
    kind: "Optional",
    args: [guard],
    form: { is: "optional", inner: guard },
    check: function asOptional(x, context): boolean {
      return x === undefined || check(x, context);
    },
    mask: mask! | UNDEFINED,
  }, [part]);
  const { readonly } = guard as Modified;
  optional.optional = guard;
  if (readonly) optional.readonly = asOptional(readonly);
  return optional as never;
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
  needPart(guard, "Unoptional");
  // `as.Optional` may stand around `as.ExactOptional`.
  let inner: AnyGuard = guard;
  while (hasOptional(inner)) inner = (partOf(inner).form as OptionalForm).inner;
  return inner as never;
}
