import { descriptionOf } from "../_core/guard/description.ts";
import { needPart } from "../_core/guard/part.ts";
import { sameAs } from "../_core/guard/same_as.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../_core/types/predicate.ts";
import type { ReadonlyField, ReadonlyMark, Unreadonly } from "./_marks.ts";
import { underOptional } from "./_optionality.ts";
import { asUnoptional, type Modified } from "./optional.ts";

/** Makes the readonly form of a guard. `.readonly` leads back to that. */
function readonly(inner: AnyGuard): AnyGuard {
  return Object.assign(sameAs(inner, { kind: "Readonly", args: [inner] }), {
    readonly: inner,
  });
}

/** The guard inside one that `as.Readonly` has marked. */
function innerOf(guard: AnyGuard): AnyGuard | undefined {
  return descriptionOf(guard) && (guard as Modified).readonly;
}

/** Changes the guard under the optional and readonly marks, and puts those back. */
export function underModifiers<G>(
  guard: AnyGuard,
  change: (inner: AnyGuard) => AnyGuard,
): G {
  return underOptional(guard, (field) => {
    const inner = innerOf(field);
    return inner ? readonly(change(inner)) : change(field);
  });
}

/**
 * Tells whether a guard is marked by `as.Readonly`.
 *
 * ```ts
 * import { as, hasReadonly, invariant, is } from "@proven/is";
 *
 * invariant(hasReadonly(as.Readonly(is.String)));
 * ```
 */
export function hasReadonly<P extends AnyGuard>(
  guard: P,
): guard is P & ReadonlyMark<Predicate<PredicateType<P>>> {
  return !!innerOf(asUnoptional<AnyGuard>(guard));
}

/**
 * Makes the key readonly in an object guard's type.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ id: as.Readonly(is.Number) });
 * invariant(isUser({ id: 1 }));
 * ```
 */
export function asReadonly<P extends AnyGuard>(guard: P): ReadonlyField<P> {
  needPart(guard, "Readonly");
  return hasReadonly(guard) ? guard as never : underOptional(guard, readonly);
}

/**
 * Takes back `as.Readonly`.
 *
 * ```ts
 * import { as, hasReadonly, invariant, is } from "@proven/is";
 *
 * invariant(!hasReadonly(as.Unreadonly(as.Readonly(is.String))));
 * ```
 */
export function asUnreadonly<P extends AnyGuard>(guard: P): Unreadonly<P> {
  needPart(guard, "Unreadonly");
  return hasReadonly(guard)
    ? underOptional(guard, (field) => innerOf(field)!)
    : guard as never;
}
