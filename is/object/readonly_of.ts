import { alias } from "../../_core/guard/alias.ts";
import { fieldsOf, withFields } from "../../_core/guard/fields.ts";
import { needPart } from "../../_core/guard/part.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type { Predicate, PredicateType } from "../../_core/types/predicate.ts";
import type { WithFields } from "./_types.ts";

/**
 * Accepts what the guard does, and types it as `Readonly`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ReadonlyOf(is.ArrayOf(is.Number));
 * invariant(guard([1]));
 * invariant(!guard(["1"]));
 * ```
 */
export function isReadonlyOf<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
):
  & Guard<
    unknown extends PredicateType<P> ? PredicateType<P>
      : Readonly<PredicateType<P>>,
    Part<P>,
    InputOf<P>
  >
  & (P extends WithFields<infer F> ? WithFields<F> : unknown) {
  const { form } = needPart(guard, "ReadonlyOf");
  // Its type has lost the mark, so its key must be there.
  const same = form.is === "optional" && form.exact ? form.inner : guard;
  return withFields(alias(same, "ReadonlyOf", guard), fieldsOf(guard));
}
