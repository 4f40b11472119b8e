// Words the refusal by an intersection, whose reader has stopped at the first fault.
import type { Explainer, Inquiry, Step, Visit } from "../_core/explain/step.ts";
import type { IntersectionForm, RefineForm } from "../_core/guard/form.ts";
import type { Joiner } from "../_core/guard/joint.ts";
import { formOf } from "../_core/guard/part.ts";
import { attempt } from "../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { readAgain } from "./_blame.ts";
import { FINISHED, type Planner } from "./_plan.ts";
import { type Refusal, REFUSED } from "./_refusal.ts";
import { ABSENT, type Walk } from "./_walk.ts";
import { isOfForm } from "./forms/_conjuncts.ts";
import { refineReader } from "./forms/_wrappers.ts";

/** `x`, with what has been made of those of its fields that have no fault. */
function madeSoFar(x: unknown, { copy }: Refusal): unknown {
  const made = Object.entries(copy ?? {}).filter(([, value]) =>
    value !== REFUSED && value !== ABSENT
  );
  return copy &&
      attempt((x) => ({ ...x, ...Object.fromEntries(made) }), x as object) ||
    REFUSED;
}

/**
 * The faults that some conjuncts find together, if they fill in or convert
 * anything. As for `validate`, a refinement waits only for its own guard.
 */
function jointSteps(
  conjuncts: AnyGuard[],
  joiner: Joiner,
  planner: Planner,
  x: unknown,
  walk: Walk,
  inquiry: Inquiry,
): Step[] | undefined {
  const isTest = (guard: AnyGuard): boolean => isOfForm(guard, "refine");
  const read = planner.readerOfAll(
    conjuncts.filter((guard) => !isTest(guard)),
    joiner,
  );
  walk.branch();
  const whole = read(x, walk), { refusal } = walk;
  if (!walk.tally.edits) return undefined;
  const steps = whole === REFUSED ? [...refusal.stepsFor(inquiry)] : [];
  const made = whole === REFUSED ? madeSoFar(x, refusal) : whole;
  // An inner refinement comes before the one around it.
  const failed = new Set<AnyGuard>();
  for (const guard of made === REFUSED ? [] : conjuncts.filter(isTest)) {
    const form = formOf(guard) as RefineForm;
    const within = joiner.conjunctsOf([form.inner]);
    if (within.some((each) => failed.has(each))) continue;
    const value = whole !== REFUSED ? whole : planner.family.plannerOf(FINISHED)
      .readerOfAll(within.filter((each) => !isTest(each)), joiner)(made, walk);
    if (
      value !== REFUSED && refineReader(form, () => value)(x, walk) === REFUSED
    ) {
      failed.add(guard);
      steps.push(walk.refusal.visit(guard));
    }
  }
  return steps;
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
    conjunctsOf([member]).some((guard) => isOfForm(guard, "union"));
  return (x, inquiry) => {
    // A member that is read alone lacks what the others fill in or convert.
    const together = form.members.filter((member) => !hasUnion(member));
    const found = together.length > 1 &&
      jointSteps(conjunctsOf(together), joiner, planner, x, walk, inquiry);
    const alone = ([...form.explain(x, inquiry)] as Visit[])
      .filter(({ guard }) => !found || hasUnion(guard))
      .flatMap((visit) => readAgain(visit, planner, walk) ?? []);
    const steps = [...found || [], ...alone];
    // Otherwise it is the copy that is at fault, as an empty one is for `is.NonEmptyObject`.
    return steps.length ? steps : joint.stepsFor(inquiry);
  };
}
