import { fieldsOf, withFields } from "../../_core/guard/fields.ts";
import type { Guard, Parts } from "../../_core/types/guard.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import type { TupleInput, TupleType } from "../list/_types.ts";
import { intersect } from "./_intersect.ts";
import { joinFields } from "./_join.ts";
import { needGuards } from "./_members.ts";
import type { AllOf, MergedFields } from "./_types.ts";

/** The fields of an intersection whose members are all object guards. */
function mergeFields(members: readonly AnyGuard[]): Fields | undefined {
  const objects = members.map(fieldsOf);
  if (!objects.length || !objects.every(Boolean)) return undefined;
  const fields = joinFields(objects as Fields[], [], isIntersectionOf);
  return Object.freeze(Object.fromEntries(fields));
}

/**
 * Accepts a value that each of the guards accepts by itself.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.IntersectionOf([is.ObjectOf({ a: is.Number }), is.ObjectOf({ b: is.String })]);
 * invariant(guard({ a: 1, b: "x" }));
 * invariant(!guard({ a: 1 }));
 * ```
 */
export function isIntersectionOf<const L extends readonly AnyGuard[]>(
  guards: L,
):
  & Guard<AllOf<TupleType<L>>, Parts<L>, AllOf<TupleInput<L>>>
  & MergedFields<L> {
  const members = needGuards(guards, "IntersectionOf");
  return withFields(intersect(members), mergeFields(members));
}
