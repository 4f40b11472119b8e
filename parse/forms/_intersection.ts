import type { IntersectionForm, UnionForm } from "../../_core/guard/form.ts";
import type { Joiner } from "../../_core/guard/joint.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf } from "../../_core/guard/part.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { blameIntersection } from "../_blame.ts";
import type { Planner } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader } from "../_walk.ts";
import { Choice, leastEdited } from "./_choice.ts";
import { unionReader } from "./_union.ts";

export function intersectionReader(
  form: IntersectionForm,
  planner: Planner,
): Reader {
  let readObject: Reader | undefined;
  // A primitive is its own copy, so there is nothing to join.
  const readPrimitive: Reader = (x, walk) =>
    form.members.every((member) =>
        planner.readerOf(member)(x, walk) !== REFUSED
      )
      ? x
      : REFUSED;
  return (x, walk) => {
    const { room } = walk;
    const read = isObjectLike(x)
      ? readObject ??= planner.jointOf(
        form.joiner.conjunctsOf(form.members),
        form.joiner,
      )
      : readPrimitive;
    walk.forks++;
    walk.room = 1;
    const value = read(x, walk);
    walk.forks--;
    walk.room = room;
    if (value !== REFUSED) return value;
    const refusal = new Refusal(
      x,
      blameIntersection(form, planner, walk, walk.refusal),
    );
    refusal.isTooDeep = walk.refusal.isTooDeep;
    return walk.refuse(refusal);
  };
}

/** The members of a union that are worth trying on `x`, with those of any union among them in its place. */
function candidatesOf(
  guard: AnyGuard,
  x: object,
  planner: Planner,
): readonly AnyGuard[] {
  const form = formOf(guard);
  if (form.is !== "union") return [guard];
  return form.select(x, planner.isLiteral).flatMap((member) =>
    candidatesOf(member, x, planner)
  );
}

/**
 * The reader of an object that must pass some `unions` and some `others`. The
 * unions take turns: each tries its members beside those that the rest have chosen.
 */
export function unionsReader(
  unions: AnyGuard[],
  others: AnyGuard[],
  joiner: Joiner,
  planner: Planner,
): Reader {
  const count = unions.length;
  const containers = others.filter((guard) =>
    !["opaque", "not"].includes(formOf(guard).is)
  );
  function readerBeside(chosen: AnyGuard[], beside: AnyGuard[]): Reader {
    return planner.jointOf(
      [...new Set([...joiner.conjunctsOf(chosen), ...beside])],
      joiner,
      count > 1,
    );
  }
  if (count === 1) {
    const readers = new Map<AnyGuard, Reader>();
    const readerOf = (member: AnyGuard): Reader =>
      obtain(readers, member, () => readerBeside([member], others));
    return unionReader(formOf(unions[0]!) as UnionForm, readerOf, planner);
  }

  return function read(x, walk): unknown {
    const known = walk.recallShared(read, x);
    if (known) return known;
    const reading = walk.beginShared(read, x), chosen: AnyGuard[] = [];
    let value;
    for (let turn = 0; turn < 2 * count && value !== REFUSED; turn++) {
      // The first round finds each union a member to start with. Nothing judges its partial copies.
      const isFirstRound = turn < count,
        isLast = turn === 2 * count - 1,
        at = turn % count;
      const choice = new Choice(
        x,
        candidatesOf(unions[at]!, x as object, planner),
        walk,
      );
      const tried = isFirstRound ? [] : [...chosen];
      while (choice.next()) {
        tried[isFirstRound ? 0 : at] = choice.last!;
        choice.add(
          readerBeside(tried, isFirstRound ? containers : others)(x, walk),
        );
      }
      const best = choice.end(isFirstRound ? leastEdited : undefined);
      if (best && isLast) value = choice.take(best, planner.text);
      else if (best) chosen[at] = best.member;
      // In between, a later union may yet give way.
      else if (isFirstRound || isLast) {
        value = choice.last ? REFUSED : walk.refuse(new Refusal(x));
      }
    }
    return reading ? walk.memory.end(reading, value) : value;
  };
}
