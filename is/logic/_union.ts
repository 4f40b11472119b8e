import type { UnionForm } from "../../_core/guard/form.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { partOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { checkUnion } from "./_check_union.ts";
import { dispatchOf } from "./_dispatch.ts";
import { explainUnion } from "./_explain_union.ts";
import { TagFinder } from "./_tags.ts";

/** Makes the guard of `is.UnionOf`, or if it `isOrdered`, of `is.FirstOf`. */
export function buildUnion<G>(
  members: readonly AnyGuard[],
  isOrdered?: boolean,
): G {
  const parts = members.map((member) => partOf(member));
  const mask = parts.reduce((mask, part) => mask | (part.mask ?? 0), 0);
  const check = checkUnion(
    () => dispatchOf(members),
    mask,
    parts.some((part) => part.recursion),
  );
  return buildNamed({
    kind: isOrdered ? "FirstOf" : "UnionOf",
    args: [members],
    form: {
      is: "union",
      members,
      isOrdered,
      sortByTags: (some) => dispatchOf(some, new TagFinder(true)),
      explain: explainUnion(members, check),
    },
    check,
    // By a mask, `parse` would keep a value that an earlier member is to convert.
    mask: isOrdered ? undefined : mask,
  }, parts);
}

/** A union of other members, among which `parse` chooses as it does for `form`. */
export function unionLike(
  { isOrdered }: UnionForm,
  members: readonly AnyGuard[],
): AnyGuard {
  return buildUnion(members, isOrdered);
}
