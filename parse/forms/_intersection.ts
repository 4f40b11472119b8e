import type { IntersectionForm } from "../../_core/guard/form.ts";
import type { Joiner } from "../../_core/guard/joint.ts";
import { formOf } from "../../_core/guard/part.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { blameIntersection } from "../_blame.ts";
import type { Planner } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader } from "../_walk.ts";
import { Choice, leastEdited, truest } from "./_choice.ts";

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
  const count = unions.length, areSeveral = count > 1;
  const containers = others.filter((guard) =>
    !["opaque", "not"].includes(formOf(guard).is)
  );
  function readerBeside(chosen: AnyGuard[], beside: AnyGuard[]): Reader {
    return planner.jointOf(
      [...new Set([...joiner.conjunctsOf(chosen), ...beside])],
      joiner,
      areSeveral,
    );
  }

  return function read(x, walk): unknown {
    const known = walk.memory.recall(read, x);
    if (known) return known;
    const reading = walk.memory.begin(read, x), chosen: AnyGuard[] = [];
    let value;
    for (
      let turn = areSeveral ? 0 : count;
      turn < 2 * count && value !== REFUSED;
      turn++
    ) {
      // A first round only finds members that go together, so nothing judges its partial copies.
      const isFirstRound = turn < count, at = turn % count;
      const candidates = candidatesOf(unions[at]!, x as object, planner);
      walk.branch();
      walk.refuse(new Refusal(x));
      const choice = new Choice(x, walk, candidates.length > 1 || areSeveral);
      for (let i = 0; i < candidates.length && !choice.isSettled; i++) {
        chosen[at] = candidates[i]!;
        choice.add(
          candidates[i]!,
          readerBeside(chosen, isFirstRound ? containers : others)(x, walk),
        );
      }
      const best = choice.end(isFirstRound ? leastEdited : truest);
      if (best) chosen[at] = best.member;
      value = best ? choice.take(best, planner.text && !isFirstRound) : REFUSED;
    }
    return walk.memory.end(reading, value);
  };
}
