import type { Explainer } from "../../_core/explain/step.ts";
import type { UnionForm } from "../../_core/guard/form.ts";
import { inMask } from "../../_core/guard/mask.ts";
import { partOf } from "../../_core/guard/part.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import type { Planner } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader, Walk } from "../_walk.ts";
import { Choice } from "./_choice.ts";
import { soleSelector } from "./_sole_member.ts";
import { refuseAs } from "./_wrappers.ts";

/** The members that are worth trying on `x`. */
export function candidatesFor(
  x: unknown,
  { members, select }: UnionForm,
  { isLiteral }: Planner,
): readonly AnyGuard[] {
  return isObjectLike(x) ? select(x, isLiteral) : members;
}

/**
 * `newReader` gives the reader of a member: alone, or beside the rest of an
 * intersection, which then does the blaming itself.
 */
export function unionReader(
  form: UnionForm,
  newReader: (member: AnyGuard) => Reader,
  planner: Planner,
  blame?: (walk: Walk) => Explainer,
): Reader {
  const readers = new Map<AnyGuard, Reader>();
  function readerOf(member: AnyGuard): Reader {
    let read = readers.get(member);
    if (!read) readers.set(member, read = newReader(member));
    return read;
  }

  const takesNull = form.members.some((member) =>
    inMask(null, partOf(member).mask)
  );

  function refuse(x: unknown, last: AnyGuard | undefined, walk: Walk): unknown {
    if (last && (!blame || walk.refusal.isTooDeep)) {
      return refuseAs(last, x, walk);
    }
    return walk.refuse(new Refusal(x, blame?.(walk)));
  }

  function settle(choice: Choice): unknown {
    const best = choice.end(), { x, last, absence, walk } = choice;
    if (best) return choice.take(best, planner.from);
    if (!absence || walk.refusal.isTooDeep) return refuse(x, last, walk);
    // As where the conversion stands around the union: `null` if that is allowed, or else not given.
    if (blame && takesNull) {
      walk.tally.edits++;
      return null;
    }
    walk.refuse(absence[1]);
    return refuseAs(absence[0], x, walk);
  }

  function read(x: unknown, walk: Walk): unknown {
    const candidates = candidatesFor(x, form, planner);
    if (candidates.length === 1) {
      const room = walk.startTrial(), value = readerOf(candidates[0]!)(x, walk);
      walk.room = room;
      return value === REFUSED ? refuse(x, candidates[0], walk) : value;
    }
    const known = walk.recallShared(read, x);
    if (known) return known;
    const memo = walk.beginShared(read, x),
      choice = new Choice(x, candidates, walk);
    while (choice.next()) choice.add(readerOf(choice.last!)(x, walk));
    return memo ? walk.memory.end(memo, settle(choice)) : settle(choice);
  }

  const selectSole = soleSelector(form);
  if (!selectSole) return read;
  // No other member could be blamed, so one reading finds all the faults.
  return (x, walk) => {
    const member = selectSole(x);
    if (member === "none" && planner.isLiteral) {
      return refuse(x, undefined, walk);
    }
    if (typeof member === "string") return read(x, walk);
    const value = readerOf(member)(x, walk);
    return value === REFUSED ? refuseAs(member, x, walk) : value;
  };
}
