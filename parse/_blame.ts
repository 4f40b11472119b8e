// Words the refusal by a union. Its own explainer says which member is at fault,
// as for `validate`, but readers stand in for the checks.
import { findingsOf } from "../_core/explain/explain.ts";
import type {
  Explainer,
  Finding,
  Inquiry,
  Step,
  Visit,
} from "../_core/explain/step.ts";
import { converts } from "../_core/guard/conversion.ts";
import type { UnionForm } from "../_core/guard/form.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import { arrayLength } from "../_core/reflect/arrays.ts";
import { isObjectLike } from "../_core/reflect/objects.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { enters } from "../is/logic/_alternatives.ts";
import { type Planner, readIn } from "./_plan.ts";
import { REFUSED } from "./_refusal.ts";
import type { Walk } from "./_walk.ts";
import { unopenedFault } from "./forms/_unopened.ts";
import { wantsOf } from "./text/_wants.ts";

/** The visit with the faults that the reader of its guard finds, if there are any. */
export function readAgain(
  { guard, value, edit }: Visit,
  planner: Planner,
  walk: Walk,
): Visit | undefined {
  if (planner.readerOf(guard)(value, walk) !== REFUSED) return undefined;
  return walk.refusal.visit(guard, undefined, edit);
}

/** Whether `guard` may read the parts of `x`, though its form does not enter that. */
function mayReadInto(guard: AnyGuard, x: unknown, { from }: Planner): boolean {
  if (isObjectLike(x) && partOf(guard).recursion && converts(guard)) {
    return true;
  }
  // A list may stand for a set.
  return !!from && arrayLength(x) >= 0 && wantsOf(guard).includes("list");
}

/** An inquiry in which a part passes if it can be parsed. */
function inquiryOf(planner: Planner, walk: Walk, outer: Inquiry): Inquiry {
  function inTrial<T>(read: () => T): T {
    const room = walk.startTrial(), result = read();
    walk.room = room;
    return result;
  }
  const tried = (guard: AnyGuard, x: unknown): unknown =>
    inTrial(() => readIn(planner.slotOf(guard), x, walk));
  return {
    listKeys: walk.listKeys,
    passes: (guard, x) => tried(guard, x) !== REFUSED,
    firstFault(guard, value): Finding {
      const visit = inTrial(() => readAgain({ guard, value }, planner, walk));
      // To word the faults within it here too would double the work at each level.
      if (visit && mayReadInto(guard, value, planner)) {
        visit.explain = () => [{ code: "invalid_value" }];
      }
      return findingsOf(visit ?? { guard, value }, 1, outer.run)[0]!;
    },
    finished: tried,
  };
}

export function blameUnion(
  union: AnyGuard,
  planner: Planner,
  walk: Walk,
): Explainer {
  return (x, inquiry) => {
    const fault = enters(union, x) && unopenedFault(x as object);
    if (fault) return [{ ...fault, expected: "object" }];
    const { explain } = formOf(union) as UnionForm;
    const steps: Step[] = [];
    for (const step of explain(x, inquiryOf(planner, walk, inquiry))) {
      // A step with a key is the fault of a tag.
      const settled = !step.guard || step.key !== undefined
        ? step
        : readAgain(step, planner, walk);
      if (settled) steps.push(settled);
    }
    return steps;
  };
}
