import { alias } from "../../_core/guard/alias.ts";
import { fieldsOf, withFields } from "../../_core/guard/fields.ts";
import { needPart } from "../../_core/guard/part.ts";
import type { Guard } from "../../_core/types/inexact.ts";
import type { Predicate } from "../../_core/types/predicate.ts";
import type { WithFields } from "./object_of.ts";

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
export function isReadonlyOf<T, P = unknown>(
  guard: Predicate<T> & P,
):
  & Guard<unknown extends T ? T : Readonly<T>, P>
  & (P extends WithFields<infer F> ? WithFields<F> : unknown) {
  const { form } = needPart(guard, "ReadonlyOf");
  // Its type has lost the mark, so its key must be there.
  const same = form.is === "optional" && form.exact ? form.inner : guard;
  return withFields(alias(same, "ReadonlyOf", guard), fieldsOf(guard));
}
