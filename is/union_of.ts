import { checkOf, maskOf } from "../_core/build.ts";
import type { Check } from "../_core/description.ts";
import type { Guard } from "../_core/inexact.ts";
import { inMask } from "../_core/mask.ts";
import { buildNamed } from "../_core/named.ts";
import type { AnyGuard, PredicateType } from "../_core/types.ts";
import { explainUnion } from "./_explain_union.ts";
import { needGuards } from "./_members.ts";
import { findTag, membersFor, type Tag } from "./_tag.ts";

function anyOf(members: readonly AnyGuard[], mask = 0): Check {
  const checks = members.map((member) => checkOf(member, "UnionOf"));
  return (x) => {
    if (inMask(x, mask)) return true;
    for (let i = 0; i < checks.length; i++) if (checks[i]!(x)) return true;
    return false;
  };
}

function byTag(tag: Tag): Check {
  const members = new Map<unknown, Check>();
  for (const [value, selected] of tag.members) {
    members.set(
      value,
      selected.length > 1 ? anyOf(selected) : checkOf(selected[0], "UnionOf"),
    );
  }
  const table = { key: tag.key, members }, others = anyOf(tag.others);
  return (x) => (membersFor(table, x) ?? others)(x);
}

/**
 * Accepts a value that any of the guards accepts.
 *
 * Where the members are object guards with a literal field, that tag picks the
 * member to try.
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
): Guard<PredicateType<L[number]>, L[number]> {
  const members = needGuards(guards, "UnionOf");
  const tag = findTag(members);
  const mask = members.reduce((mask, member) => mask | maskOf(member), 0);
  return buildNamed(tag ? byTag(tag) : anyOf(members, mask), {
    kind: "UnionOf",
    args: [members],
    mask,
    explain: explainUnion(members, tag),
  }, members);
}
