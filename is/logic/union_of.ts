import { buildNamed } from "../../_core/guard/named.ts";
import { partOf } from "../../_core/guard/part.ts";
import type { Guard, Parts } from "../../_core/types/guard.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type { AnyGuard, PredicateType } from "../../_core/types/predicate.ts";
import { checkUnion } from "./_check_union.ts";
import { dispatchOf } from "./_dispatch.ts";
import { explainUnion } from "./_explain_union.ts";
import { needGuards } from "./_members.ts";
import { TagFinder } from "./_tags.ts";

/**
 * Accepts a value that any of the guards accepts.
 *
 * Where the members are objects or tuples with a literal field, that tag picks
 * the member to try.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.UnionOf([is.String, is.Number]);
 * invariant(guard(1));
 * invariant(!guard(null));
 * ```
 */
export function isUnionOf<const L extends readonly AnyGuard[]>(
  guards: L,
): Guard<PredicateType<L[number]>, Parts<L>, InputOf<L[number]>> {
  const members = needGuards(guards, "UnionOf");
  const parts = members.map((member) => partOf(member));
  const mask = parts.reduce((mask, part) => mask | (part.mask ?? 0), 0);
  const check = checkUnion(
    () => dispatchOf(members),
    mask,
    parts.some((part) => part.recursion),
  );
  return buildNamed({
    kind: "UnionOf",
    args: [members],
    form: {
      is: "union",
      members,
      sortByTags: (some) => dispatchOf(some, new TagFinder(true)),
      explain: explainUnion(members, check),
    },
    check,
    mask,
  }, parts);
}
