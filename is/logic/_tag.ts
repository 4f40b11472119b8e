import { descriptionOf } from "../../_core/guard/description.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import { unreadable } from "../../_core/reflect/unreadable.ts";
import { fieldsOf } from "../object/_object_guard.ts";

/** The field whose literal value tells the members of a union apart. */
export interface Tag {
  key: string | symbol;
  /** For each value of the field, the members to try: those that require it, then `others`. */
  members: Map<unknown, AnyGuard[]>;
  /** The members that do not require a literal there. */
  others: AnyGuard[];
}

/** The fields that every value accepted by `guard` has. */
function requiredFields(guard: AnyGuard): Fields {
  const { kind, inner } = descriptionOf(guard) ?? {};
  return kind === "Refine" ? requiredFields(inner!) : fieldsOf(guard) ?? {};
}

function tagAt(key: string | symbol, guards: readonly AnyGuard[]): Tag {
  const members = new Map<unknown, AnyGuard[]>(), others: AnyGuard[] = [];
  for (const guard of guards) {
    const fields = requiredFields(guard);
    const values = Object.hasOwn(fields, key) &&
      descriptionOf(fields[key]!)?.values;
    if (!values) others.push(guard);
    else {for (const value of values) {
        members.set(value, [...members.get(value) ?? [], guard]);
      }}
  }
  for (const selected of members.values()) selected.push(...others);
  return { key, members, others };
}

/** The tag that leaves the fewest members to try, if any leaves fewer than all. */
export function findTag(guards: readonly AnyGuard[]): Tag | undefined {
  const keys = guards.map(requiredFields).flatMap((fields) =>
    Reflect.ownKeys(fields).filter((key) => descriptionOf(fields[key]!)?.values)
  );
  let best: Tag | undefined, fewest = guards.length;
  for (const key of new Set(keys)) {
    const tag = tagAt(key, guards);
    let most = tag.others.length;
    for (const selected of tag.members.values()) {
      most = Math.max(most, selected.length);
    }
    if (most < fewest) [best, fewest] = [tag, most];
  }
  return best;
}

/** What `members` holds for the tag of `x`. */
export function membersFor<T>(
  { key, members }: { key: string | symbol; members: Map<unknown, T> },
  x: unknown,
): T | undefined {
  try {
    return isObjectLike(x) ? members.get(x[key]) : undefined;
  } catch {
    unreadable();
  }
}
