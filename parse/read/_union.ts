// A union reads a value in three steps. Its selections leave some members, by
// the value's kind and tags. If several are left, a `Choice` tries each. If all
// refuse, `blameUnion` says which is at fault, once the issues are worded.
import { obtain } from "../../_core/guard/obtain.ts";
import type {
  Candidates,
  Selections,
  UnionNode,
} from "../../_core/plan/plan.ts";
import {
  isRefused,
  type Link,
  type Reader,
  type Readers,
} from "../../_core/plan/reader.ts";
import { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { enters } from "../../is/logic/_alternatives.ts";
import { blameUnion } from "./_blame_union.ts";
import { Choice } from "./_choice.ts";

/** The members that are worth trying on `x`. */
export function candidatesFor(x: unknown, selections: Selections): Candidates {
  if (!isObjectLike(x)) return selections.primitives;
  let selection = arrayLength(x) >= 0 ? selections.lists : selections.objects;
  while (selection.key !== undefined) {
    const tag = peek(x, selection.key);
    selection = tag === undefined
      ? selection.absent
      : selection.cases.get(tag) ?? selection.unknown;
  }
  return selection;
}

/** Makes the function that gives the link to a member's reader. */
function linker(node: UnionNode, readers: Readers): (member: AnyGuard) => Link {
  const links = new Map<AnyGuard, Link>();
  return (member) =>
    links.get(member) ??
      obtain(links, member, () => readers.linkTo(node.nodeOf(member)));
}

/** The `progress` of generated code is the candidates, whose one member has refused the value. */
export function unionReader(node: UnionNode, readers: Readers): Reader {
  const { own } = node, selections = node.selections(), { leaves } = selections;
  const linkTo = linker(node, readers),
    carefulLinkTo = linker(node, readers.careful);

  /** Refuses `x`, which the member `last` has just done, if any was tried. */
  function refuse(x: unknown, last: AnyGuard | undefined, walk: Walk): unknown {
    if (last && (!own || walk.refusal.isTooDeep)) return walk.refuseAs(last, x);
    const blame = own && blameUnion(own, readers.careful, walk);
    return walk.refuse(new Refusal(x, blame));
  }

  /** A member's conversion has found no value. As where it stands around the union, that is `null` if allowed, or else not given. */
  function readNone(x: unknown, member: AnyGuard, walk: Walk): unknown {
    if (!own?.takesNull) return walk.refuseAs(member, x);
    walk.changes.edits++;
    return null;
  }

  function refuseSole(x: unknown, sole: Candidates, walk: Walk): unknown {
    const member = sole.members[0]!;
    if (sole.isSure && enters(member, x)) return walk.refuseAs(member, x);
    return !isObjectLike(x) && walk.refusal.isAbsent
      ? readNone(x, member, walk)
      : refuse(x, member, walk);
  }

  function settle(choice: Choice): unknown {
    const best = choice.end(), { x, last, absence, walk } = choice;
    if (best) return choice.take(best, node.readsText);
    if (!absence || walk.refusal.isTooDeep) return refuse(x, last, walk);
    walk.refuse(absence.refusal);
    return readNone(x, absence.member, walk);
  }

  function isLeafValue(x: unknown): boolean {
    for (const { check } of leaves) if (check(x)) return true;
    return false;
  }

  /** Whether one member is left, and needs no `Choice`. For a primitive a careful reader makes one anyway, to discard the changes of a member that refuses. */
  function isSole(x: unknown, { members }: Candidates): boolean {
    return members.length === 1 && (isObjectLike(x) || !readers.isCareful);
  }

  return (x, walk, progress) => {
    if (progress) return refuseSole(x, progress[0] as Candidates, walk);
    if (!isObjectLike(x) && isLeafValue(x)) return x;
    const candidates = candidatesFor(x, selections);
    let value;
    if (isSole(x, candidates)) {
      // If no other member could be blamed, one reading finds all the faults.
      const room = candidates.isSure ? walk.room : walk.startTrial();
      value = linkTo(candidates.members[0]!).read(x, walk);
      walk.room = room;
      return isRefused(value) ? refuseSole(x, candidates, walk) : value;
    }
    if (!candidates.members.length) return refuse(x, undefined, walk);
    value = walk.isWeighing && walk.memos.recall(node, x);
    if (value) return value;
    const memo = walk.isWeighing && isObjectLike(x) &&
      walk.memos.begin(node, x);
    const choice = new Choice(x, candidates.members, walk, node.isOrdered);
    while (choice.next()) {
      value = carefulLinkTo(choice.last!).read(x, walk);
      choice.add(value);
    }
    value = settle(choice);
    return memo ? walk.memos.end(memo, value) : value;
  };
}
