import { converts } from "../../_core/guard/conversion.ts";
import type { IntersectionForm } from "../../_core/guard/form.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { blameIntersection } from "../_blame_intersection.ts";
import { FINISHED, type Planner } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader, Walk } from "../_walk.ts";

export function intersectionReader(
  guard: AnyGuard,
  form: IntersectionForm,
  planner: Planner,
): Reader {
  let readJoint: Reader | undefined, isConverted: boolean | undefined;
  // A primitive that nothing converts is its own copy, so there is nothing to join.
  function readPrimitive(x: unknown, walk: Walk): unknown {
    const { readerOf } = isConverted
      ? planner.family.plannerOf(FINISHED)
      : planner;
    return form.members.every((member) => readerOf(member)(x, walk) !== REFUSED)
      ? x
      : REFUSED;
  }
  return (x, walk) => {
    isConverted ??= converts(guard);
    const read = isObjectLike(x) || isConverted && x !== undefined
      ? readJoint ??= planner.readerOfAll(
        form.joiner.conjunctsOf(form.members),
        form.joiner,
      )
      : readPrimitive;
    const room = walk.startTrial(), value = read(x, walk);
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
