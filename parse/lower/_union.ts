import {
  catches,
  conversionOf,
  converts,
} from "../../_core/guard/conversion.ts";
import type { Dispatch, UnionForm } from "../../_core/guard/form.ts";
import { later } from "../../_core/guard/later.ts";
import { inMask } from "../../_core/guard/mask.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import type {
  Candidates,
  Node,
  Selection,
  Selections,
  UnionNode,
} from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { within } from "../../as/nodes/_within.ts";
import { takesObjects } from "../../is/logic/_dispatch.ts";

type Container = "list" | "object";

/** Whether `guard` is a union of which the first member that passes is taken. */
export function isOrdered(guard: AnyGuard): boolean {
  return !!(formOf(guard) as UnionForm).isOrdered;
}

/** The same, unless the value is finished, so that an earlier member must not drop its keys. */
export function takesFirst(
  { isOrdered }: UnionForm,
  planner: Planner,
): boolean {
  return !!isOrdered && !planner.isFinished;
}

/** The kind of container that `guard` looks into, if it refuses any other value at once. */
function containerOf(guard: AnyGuard): Container | undefined {
  if (conversionOf(guard)) return undefined;
  const form = formOf(guard);
  if (form.is === "refine") return containerOf(form.inner);
  if (form.is === "lazy") return containerOf(form.target());
  if (form.is === "array" || form.is === "tuple") return "list";
  return form.is === "object" || form.is === "record" ? "object" : undefined;
}

/** The selection for one kind of container, among `all` members that may take an object. */
function selectionFor(
  kind: Container,
  all: readonly AnyGuard[],
  { root, isOrdered }: { root: Dispatch; isOrdered: boolean | undefined },
  { from, nullIsAbsent }: Planner,
  isAlone?: boolean,
): Selection {
  // A conversion, or in an intersection another guard, may take one kind of container for another.
  const keepsKind = (isAlone || !from) &&
    !all.some((member) => converts(member));
  const fitting = (members: readonly AnyGuard[]): AnyGuard[] =>
    members.filter((member) =>
      !keepsKind || (containerOf(member) ?? kind) === kind
    );
  const every: Candidates = { members: fitting(all), isSure: false };
  const areContainers = every.members.every(containerOf);

  /** `untagged` are the members that the tags so far say nothing of. */
  function select({ members, tag }: Dispatch, untagged: AnyGuard[]): Selection {
    const left = [...fitting(members), ...untagged];
    if (isOrdered) left.sort((a, b) => all.indexOf(a) - all.indexOf(b));
    if (!tag) {
      const isSure = areContainers && left.length === 1 && !untagged.length;
      return { members: left, isSure };
    }
    const made = new Map<Dispatch, Selection>();
    return {
      key: tag.key,
      cases: new Map(
        Array.from(tag.cases, ([value, next]) => [
          value,
          obtain(made, next, () => select(next, left)),
        ]),
      ),
      // A tag may be yet to be filled in, or to be converted.
      absent: every,
      unknown: from || nullIsAbsent ? every : { members: left, isSure: false },
    };
  }
  return select(every.members.length > 1 ? root : every, []);
}

/**
 * Whether each member of a union reads text by itself. Otherwise a text is first
 * tried on all as it is, and a later member or a fallback would take it too soon.
 */
function readsTextApart(form: UnionForm, { from }: Planner): boolean {
  return !!from &&
    (form.isOrdered || !!form.sortByTags && form.members.some(catches));
}

/** Sorts the members of a union. One that is joined with others, or reads text apart, is not read as it `isAlone`, so its check proves nothing. */
export function lowerSelections(
  form: UnionForm,
  planner: Planner,
  isAlone?: boolean,
): Selections {
  const { members, sortByTags } = form, isOrdered = takesFirst(form, planner);
  const all = members.filter((member) =>
    converts(member) || takesObjects(formOf(member)) ||
    readsTextApart(form, planner)
  );
  const sorting = { root: sortByTags?.(all) ?? { members: all }, isOrdered };
  const leaves: AnyGuard[] = [], others: AnyGuard[] = [];
  for (const member of members) {
    const isLeaf = isAlone && planner.nodeOf(member).kind === "leaf";
    if (isLeaf && !(isOrdered && others.length)) leaves.push(member);
    else if (isLeaf || !isAlone || !containerOf(member)) others.push(member);
  }
  return {
    leaves: leaves.map((guard) => ({ guard, check: partOf(guard).check })),
    primitives: { members: others, isSure: false },
    lists: selectionFor("list", all, sorting, planner, isAlone),
    objects: selectionFor("object", all, sorting, planner, isAlone),
  };
}

/** Joins a member of a union with the rest of an intersection. */
interface Joining {
  nodeOf(member: AnyGuard): Node;
  guardOf(member: AnyGuard): AnyGuard;
}

/** The node of a union by itself, or in an intersection. */
export function lowerUnion(
  guard: AnyGuard,
  planner: Planner,
  joining?: Joining,
): UnionNode {
  const form = formOf(guard) as UnionForm;
  const takesNull = form.members.some((member) =>
    inMask(null, partOf(member).mask)
  );
  const slots = new Map<AnyGuard, Node>();
  const inOwnSlot = (member: AnyGuard): Node =>
    obtain(
      slots,
      member,
      () => within(planner.slotOf(joining?.guardOf(member) ?? member)),
    );
  const nodeOf = readsTextApart(form, planner) ? inOwnSlot : joining?.nodeOf;
  return {
    kind: "union",
    selections: later(() => lowerSelections(form, planner, !nodeOf)),
    nodeOf: nodeOf ?? planner.nodeOf,
    isOrdered: takesFirst(form, planner),
    readsText: !!planner.from,
    own: joining ? undefined : { guard, planner, takesNull },
  };
}
