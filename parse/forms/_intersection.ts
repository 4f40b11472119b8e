import type { IntersectionForm } from "../../_core/guard/form.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { blameIntersection } from "../_blame.ts";
import type { Planner } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader } from "../_walk.ts";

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
    const read = isObjectLike(x)
      ? readObject ??= planner.readerOfAll(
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
