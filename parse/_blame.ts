// Words the refusal by a union or an intersection. Their own explainers say which
// members are at fault, as for `validate`, but readers stand in for the checks.
import { findingsOf } from "../_core/explain/explain.ts";
import type { Explainer, Inquiry, Step, Visit } from "../_core/explain/step.ts";
import type { IntersectionForm, UnionForm } from "../_core/guard/form.ts";
import { formOf } from "../_core/guard/part.ts";
import { arrayLength } from "../_core/reflect/arrays.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { enters } from "../is/logic/_alternatives.ts";
import { type Planner, readIn } from "./_plan.ts";
import { type Refusal, REFUSED } from "./_refusal.ts";
import type { Walk } from "./_walk.ts";
import { unopenedFault } from "./forms/_unopened.ts";
import { wantsOf } from "./text/_wants.ts";

/** The visit with the faults that the reader of its guard finds, if there are any. */
function readAgain(
  { guard, value, edit }: Visit,
  planner: Planner,
  walk: Walk,
): Visit | undefined {
  if (planner.readerOf(guard)(value, walk) !== REFUSED) return undefined;
  return walk.refusal.visit(guard, undefined, edit);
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
    firstFault(guard, value): ReturnType<Inquiry["firstFault"]> {
      const visit = inTrial(() => readAgain({ guard, value }, planner, walk));
      // To word the faults within a list that stands for a set here too would double the work at each level.
      if (
        visit && planner.text && arrayLength(value) >= 0 &&
        wantsOf(formOf(guard)).includes("list")
      ) {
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
  // A step with a key is the fault of a tag.
  const settle = (step: Step): Step | [] =>
    !step.guard || step.key !== undefined
      ? step
      : readAgain(step, planner, walk) ?? [];
  return (x, inquiry) => {
    const fault = enters(union, x) && unopenedFault(x as object);
    if (fault) return [fault];
    const { explain } = formOf(union) as UnionForm;
    return [...explain(x, inquiryOf(planner, walk, inquiry))].flatMap(settle);
  };
}

/** `joint` is the first fault that the members found together. */
export function blameIntersection(
  form: IntersectionForm,
  planner: Planner,
  walk: Walk,
  joint: Refusal,
): Explainer {
  const { joiner } = form, { conjunctsOf } = joiner;
  const hasUnion = (member: AnyGuard): boolean =>
    conjunctsOf([member]).some((guard) => formOf(guard).is === "union");
  return (x, inquiry) => {
    const visits = [...form.explain(x, inquiry)] as Visit[];
    walk.branch();
    let steps: Step[] = visits.flatMap((visit) =>
      readAgain(visit, planner, walk) ?? []
    );
    // A member that is read alone lacks what the others fill in or convert.
    const together = walk.tally.edits
      ? form.members.filter((member) => !hasUnion(member))
      : [];
    if (together.length > 1) {
      const isRefused =
        planner.readerOfAll(conjunctsOf(together), joiner)(x, walk) === REFUSED;
      steps = [
        ...isRefused ? walk.refusal.stepsFor(inquiry) : [],
        ...steps.filter(({ guard }) => hasUnion(guard!)),
      ];
    }
    // Otherwise it is the copy that is at fault, as an empty one is for `is.NonEmptyObject`.
    return steps.length ? steps : joint.stepsFor(inquiry);
  };
}
