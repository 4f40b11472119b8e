import { checkOf, maskOf } from "../../_core/guard/build.ts";
import { type Check, descriptionOf } from "../../_core/guard/description.ts";
import { inMask } from "../../_core/guard/mask.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { explainUnion } from "./_explain_union.ts";
import { checkFields } from "../object/_fields.ts";
import { needGuards } from "./_members.ts";
import { fieldsOf } from "../object/_object_guard.ts";
import { findTag, membersFor, type Tag } from "./_tag.ts";
import { isUnknown } from "../value/primitives.ts";
import type { Guard, Parts } from "../../_core/types/guard.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type { AnyGuard, PredicateType } from "../../_core/types/predicate.ts";

function anyOf(members: readonly AnyGuard[], mask = 0): Check {
  const checks = members.map((member) => checkOf(member, "UnionOf"));
  return (x) => {
    if (inMask(x, mask)) return true;
    for (let i = 0; i < checks.length; i++) if (checks[i]!(x)) return true;
    return false;
  };
}

/** The check of a member that the tag has selected, which need not test that again. */
function besidesTag(member: AnyGuard, tagKey: PropertyKey): Check {
  if (
    descriptionOf(member)!.kind !== "ObjectOf" ||
    descriptionOf(member)!.compiled
  ) return checkOf(member, "UnionOf");
  const fields = fieldsOf(member)!, keys = Reflect.ownKeys(fields);
  return checkFields(
    keys,
    keys.map((key) => key === tagKey ? isUnknown : fields[key]!),
  );
}

function byTag(tag: Tag): Check {
  const members = new Map<unknown, Check>();
  for (const [value, selected] of tag.members) {
    // The table finds NaN, but `is.LiteralOf(NaN)` does not.
    members.set(
      value,
      selected.length > 1 || value !== value
        ? anyOf(selected)
        : besidesTag(selected[0]!, tag.key),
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
): Guard<PredicateType<L[number]>, Parts<L>, InputOf<L[number]>> {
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
