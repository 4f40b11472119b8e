// Words the refusal by a union. Its own explainer says which member is at fault,
// as for `validate`, but readers stand in for the checks.
import { findingsOf } from "../../_core/explain/explain.ts";
import type {
  Explainer,
  Finding,
  Inquiry,
  Step,
  Visit,
} from "../../_core/explain/step.ts";
import { converts, sourceOf } from "../../_core/guard/conversion.ts";
import type { UnionForm } from "../../_core/guard/form.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import { type Readers, REFUSED } from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { enters } from "../../is/logic/_alternatives.ts";
import { wantsOf } from "../text/_wants.ts";
import { unopenedFault } from "./_unopened.ts";

/** What it takes to read parts of a refused value again. */
export interface Rereading {
  planner: Planner;
  readers: Readers;
  walk: Walk;
}

/** The visit with the faults that the reader of its guard finds, if there are any. */
export function readAgain(
  { guard, value, edit }: Visit,
  { planner, readers, walk }: Rereading,
): Visit | undefined {
  const link = readers.linkTo(planner.nodeOf(guard));
  if (link.read(value, walk) !== REFUSED) return undefined;
  return walk.refusal.visit(guard, undefined, edit);
}

/** Whether `guard` may read the parts of `x`, though its form does not enter that. */
function mayReadInto(guard: AnyGuard, x: unknown, { from }: Planner): boolean {
  if (isObjectLike(x) && partOf(guard).recursion && converts(guard)) {
    return true;
  }
  const source = sourceOf(guard);
  if (source && partOf(source).recursion && enters(source, x)) return true;
  // A list may stand for a set.
  return !!from && arrayLength(x) >= 0 && wantsOf(guard).includes("list");
}

/** An inquiry in which a part passes if it can be parsed. */
function inquiryOf(again: Rereading, outer: Inquiry): Inquiry {
  const { planner, readers, walk } = again;
  function inTrial<T>(read: () => T): T {
    const room = walk.startTrial(), result = read();
    walk.room = room;
    return result;
  }
  const tried = (guard: AnyGuard, x: unknown): unknown =>
    inTrial(() => readers.linkTo(planner.slotOf(guard)).read(x, walk));
  return {
    listKeys: walk.listKeys,
    passes: (guard, x) => tried(guard, x) !== REFUSED,
    firstFault(guard, value): Finding {
      const visit = inTrial(() => readAgain({ guard, value }, again));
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
  { guard: union, planner }: { guard: AnyGuard; planner: Planner },
  readers: Readers,
  walk: Walk,
): Explainer {
  const again = { planner, readers, walk };
  return (x, inquiry) => {
    const fault = enters(union, x) && unopenedFault(x as object);
    if (fault) return [{ ...fault, expected: "object" }];
    const { explain } = formOf(union) as UnionForm;
    const steps: Step[] = [];
    for (const step of explain(x, inquiryOf(again, inquiry))) {
      // A step with a key is the fault of a tag.
      const settled = !step.guard || step.key !== undefined
        ? step
        : readAgain(step, again);
      if (settled) steps.push(settled);
    }
    return steps;
  };
}
