import { alias } from "../_core/guard/alias.ts";
import { checkOf } from "../_core/guard/build.ts";
import { descriptionOf } from "../_core/guard/description.ts";
import { fieldsOf, withFields } from "../is/object/_object_guard.ts";
import { asOptional, asUnoptional, hasOptional } from "./optional.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../_core/types/predicate.ts";
import type { ReadonlyField, ReadonlyMark, Unreadonly } from "./_marks.ts";

/** Changes the guard under `as.Optional`, which thus always stays outermost. */
function underOptional<G>(
  guard: AnyGuard,
  change: (inner: AnyGuard) => AnyGuard,
): G {
  const changed = change(asUnoptional(guard));
  return (hasOptional(guard) ? asOptional(changed) : changed) as G;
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
  return descriptionOf(asUnoptional<AnyGuard>(guard))?.kind === "Readonly";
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
  checkOf(guard, "Readonly");
  return hasReadonly(guard) ? guard as never : underOptional(
    guard,
    (inner) =>
      withFields(
        alias(inner, "Readonly", inner),
        fieldsOf(inner),
      ),
  );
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
  checkOf(guard, "Unreadonly");
  return hasReadonly(guard)
    ? underOptional(guard, (inner) => descriptionOf(inner)!.same!)
    : guard as never;
}
