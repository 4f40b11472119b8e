import type { Dispatch, Form } from "../../_core/guard/form.ts";
import { ListMap } from "../../_core/guard/list_map.ts";
import { formOf } from "../../_core/guard/part.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { TagFinder } from "./_tags.ts";

/** Where tags overlap, each further one multiplies the cases. */
const MAX_TAGS = 3;

/** Whether a guard of this form may look inside an object. */
export function mayEnter({ is }: Form): boolean {
  return is !== "type" && is !== "literal" && is !== "string" &&
    is !== "number";
}

/** Whether a guard of this form may accept an object. */
export function takesObjects(form: Form): boolean {
  return form.is === "literal"
    ? form.values.some(isObjectLike)
    : mayEnter(form);
}

/** Whether more than one of `members` may look inside an object. */
export function hasRivals(members: readonly AnyGuard[]): boolean {
  return members.filter((member) => mayEnter(formOf(member))).length > 1;
}

/** The member that a dispatch leads to, if there is only one. */
export function soleMemberOf({ members, tag }: Dispatch): AnyGuard | undefined {
  return !tag && members.length === 1 ? members[0] : undefined;
}

/** Sorts the members of a union by their tags, and those that share one by the next. */
export function dispatchOf(
  members: readonly AnyGuard[],
  finder: TagFinder = new TagFinder(),
  used: readonly PropertyKey[] = [],
): Dispatch {
  const tag = hasRivals(members) && used.length < MAX_TAGS &&
    finder.find(members, used);
  if (!tag) return { members };
  const { key, selected, others } = tag;
  const made = new ListMap<Dispatch>(), cases = new Map<unknown, Dispatch>();
  for (const [value, some] of selected) {
    cases.set(
      value,
      made.obtain(some, () => dispatchOf(some, finder, [...used, key])),
    );
  }
  return { members: others, tag: { key, cases } };
}
