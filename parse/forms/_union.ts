import type { Explainer } from "../../_core/explain/step.ts";
import type { UnionForm } from "../../_core/guard/form.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import type { Planner } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader, Walk } from "../_walk.ts";
import { Choice } from "./_choice.ts";
import { refuseAs } from "./_wrappers.ts";

/** Makes the explainer of a union's refusal. `sole` is the one member that the tags left, with all its faults. */
type Blame = (walk: Walk, sole?: [AnyGuard, Refusal]) => Explainer;

/** `readerOf` gives the reader of a member, alone or beside the rest of an intersection. */
export function unionReader(
  { members, select }: UnionForm,
  readerOf: (member: AnyGuard) => Reader,
  planner: Planner,
  blame?: Blame,
): Reader {
  function refuse(
    x: unknown,
    walk: Walk,
    last: AnyGuard | undefined,
    isSole: boolean,
  ): unknown {
    if (last && (!blame || walk.refusal.isTooDeep)) {
      return refuseAs(last, x, walk);
    }
    return walk.refuse(
      new Refusal(x, blame?.(walk, isSole ? [last!, walk.refusal] : undefined)),
    );
  }

  function settle(choice: Choice): unknown {
    const best = choice.end();
    return best
      ? choice.take(best, planner.text)
      : refuse(choice.x, choice.walk, choice.last, false);
  }

  return function read(x, walk): unknown {
    const candidates = isObjectLike(x) ? select(x, planner.isLiteral) : members;
    if (candidates.length === 1) {
      walk.forks++;
      const value = readerOf(candidates[0]!)(x, walk);
      walk.forks--;
      return value === REFUSED ? refuse(x, walk, candidates[0], true) : value;
    }
    const known = walk.recallShared(read, x);
    if (known) return known;
    const reading = walk.beginShared(read, x),
      choice = new Choice(x, candidates, walk);
    while (choice.next()) choice.add(readerOf(choice.last!)(x, walk));
    return reading ? walk.memory.end(reading, settle(choice)) : settle(choice);
  };
}
