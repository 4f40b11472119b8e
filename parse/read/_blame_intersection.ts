// Words the refusal by an intersection, whose reader has stopped at the first fault.
import type {
  Explainer,
  Inquiry,
  Step,
  Visit,
} from "../../_core/explain/step.ts";
import { maps } from "../../_core/guard/conversion.ts";
import type { RefineForm } from "../../_core/guard/form.ts";
import type { Joiner } from "../../_core/guard/joint.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import type { IntersectionNode } from "../../_core/plan/plan.ts";
import { FINISHED, type Planner } from "../../_core/plan/planner.ts";
import { type Readers, REFUSED } from "../../_core/plan/reader.ts";
import type { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { namedGuardsAt } from "../../is/logic/_alternatives.ts";
import { isOfForm } from "../lower/_intersection.ts";
import { readAgain, type Rereading } from "./_blame_union.ts";
import { madeSoFar } from "./_needs.ts";

/** Whether a field of `guard` has a fault which no check of what was sent could show, as only `parse` can tell its values. */
function hasHiddenFault(guard: AnyGuard, refusal: Refusal): boolean {
  return refusal.steps.some((step) =>
    step.guard &&
    namedGuardsAt(guard, step.key!).some((field) =>
      partOf(field).parseOnly || maps(field)
    )
  );
}

/**
 * The faults that some conjuncts find together, if they fill in or convert
 * anything. As for `validate`, a refinement waits only for its own guard.
 */
function jointSteps(
  conjuncts: AnyGuard[],
  joiner: Joiner,
  x: unknown,
  { planner, readers, walk }: Rereading,
  inquiry: Inquiry,
): Step[] | undefined {
  const isTest = (guard: AnyGuard): boolean => isOfForm(guard, "refine");
  function readUntested(guards: AnyGuard[], by: Planner, x: unknown): unknown {
    const node = by.nodeOfAll(guards.filter((guard) => !isTest(guard)), joiner);
    return readers.linkTo(node).read(x, walk);
  }
  walk.branch();
  const whole = readUntested(conjuncts, planner, x), { refusal } = walk;
  if (!walk.changes.edits) return undefined;
  const steps = whole === REFUSED ? [...refusal.stepsFor(inquiry)] : [];
  // The fields after the last fault may not have been read.
  const copy = !walk.isFull(refusal) && refusal?.copy;
  const made = whole !== REFUSED
    ? whole
    : copy && madeSoFar(x, copy) || REFUSED;
  // An inner refinement comes before the one around it.
  const failed = new Set<AnyGuard>();
  for (const guard of made === REFUSED ? [] : conjuncts.filter(isTest)) {
    const { inner, needs = inner, faultsOf } = formOf(guard) as RefineForm;
    const within = joiner.conjunctsOf([needs]);
    if (within.some((each) => failed.has(each))) continue;
    if (whole === REFUSED && hasHiddenFault(needs, refusal)) continue;
    const value = whole !== REFUSED
      ? whole
      : readUntested(within, planner.for(FINISHED), made);
    const faults = value !== REFUSED &&
      walk.once([faultsOf], faultsOf, value, x);
    if (!faults) continue;
    failed.add(guard);
    walk.refuseFor(value, faults);
    steps.push(walk.refusal.visit(guard));
  }
  return steps;
}

/** Explains the fault that the joined members have just found. */
export function blameIntersection(
  { form, planner }: IntersectionNode,
  readers: Readers,
  walk: Walk,
): Explainer {
  const { joiner } = form, { conjunctsOf } = joiner;
  const again = { planner, readers, walk }, joint = walk.refusal;
  const hasUnion = (member: AnyGuard): boolean =>
    conjunctsOf([member]).some((guard) => isOfForm(guard, "union"));
  return (x, inquiry) => {
    // A member that is read alone lacks what the others fill in or convert.
    const together = form.members.filter((member) => !hasUnion(member));
    const found = together.length > 1 &&
      jointSteps(conjunctsOf(together), joiner, x, again, inquiry);
    const alone = ([...form.explain(x, inquiry)] as Visit[])
      .filter(({ guard }) => !found || hasUnion(guard))
      .flatMap((visit) => readAgain(visit, again) ?? []);
    const steps = [...found || [], ...alone];
    // Otherwise it is the copy that is at fault, as an empty one is for `is.NonEmptyObject`.
    return steps.length ? steps : joint.stepsFor(inquiry);
  };
}
