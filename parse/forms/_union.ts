import type { UnionForm } from "../../_core/guard/form.ts";
import { formOf } from "../../_core/guard/part.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { blameUnion } from "../_blame.ts";
import type { Planner } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader } from "../_walk.ts";
import { Choice, truest } from "./_choice.ts";
import { refuseAs } from "./_wrappers.ts";

export function unionReader(guard: AnyGuard, planner: Planner): Reader {
  const { members, select } = formOf(guard) as UnionForm;
  return function read(x, walk): unknown {
    const candidates = isObjectLike(x) ? select(x, planner.isLiteral) : members;
    if (candidates.length === 1) {
      walk.forks++;
      const member = candidates[0]!, value = planner.readerOf(member)(x, walk);
      walk.forks--;
      if (value !== REFUSED) return value;
      if (walk.refusal.isTooDeep) return refuseAs(member, x, walk);
      return walk.refuse(
        new Refusal(
          x,
          blameUnion(guard, planner, walk, [member, walk.refusal]),
        ),
      );
    }

    // Each member of a union around this one may come to the same object.
    const isShared = walk.isWeighing && isObjectLike(x);
    const known = isShared && walk.memory.recall(read, x);
    if (known) return known;
    const reading = isShared && walk.memory.begin(read, x),
      choice = new Choice(x, walk, true);
    for (let i = 0; i < candidates.length && !choice.isSettled; i++) {
      choice.add(candidates[i]!, planner.readerOf(candidates[i]!)(x, walk));
    }
    const best = choice.end(truest);
    const value = best
      ? choice.take(best, planner.text)
      : choice.isSettled
      ? refuseAs(choice.last!, x, walk)
      : walk.refuse(new Refusal(x, blameUnion(guard, planner, walk)));
    return reading ? walk.memory.end(reading, value) : value;
  };
}
