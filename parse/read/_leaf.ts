// The readers that keep a value as it is, and leave its faults to the guard's explainer.
import type { Explainer } from "../../_core/explain/step.ts";
import { stepsOf } from "../../_core/explain/steps_of.ts";
import { descriptionOf } from "../../_core/guard/description.ts";
import { partOf } from "../../_core/guard/part.ts";
import { needVerdicts } from "../../_core/guard/trust.ts";
import type { LeafNode } from "../../_core/plan/plan.ts";
import type { Reader } from "../../_core/plan/reader.ts";
import { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { misreads } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** Asks a guard about `value`. In an intersection, that is the copy that was made of `given`. */
type Judge = (value: unknown, walk: Walk, given?: unknown) => unknown;

export function leafReader({ guard }: LeafNode): Reader {
  const { form, check } = partOf(guard);
  const explain: Explainer = (x, inquiry) => stepsOf(form, x, inquiry);
  return (x, walk) => check(x) ? x : walk.refuse(new Refusal(x, explain));
}

/** The judge for any guard, which may be recursive or the user's own. One that `isAsked` about what was sent takes nothing on trust. */
export function judgeOf(guard: AnyGuard, isAsked?: boolean): Judge {
  const { form, check, recursion } = partOf(guard);
  const explain: Explainer = (x, inquiry) => stepsOf(form, x, inquiry);

  function refusalOf(
    x: unknown,
    given: unknown,
    walk: Walk,
  ): Refusal | undefined {
    if (form.is === "opaque" && form.faultsOf) {
      const faults = form.faultsOf(x);
      return faults && new Refusal(x, () => faults);
    }
    const before = misreads.count, { levels } = walk;
    const run = recursion && (walk.run ??= recursion.newRun("thorough"));
    if (run) run.isAsked = isAsked || form.is === "not";
    const depth = levels && levels.depth - +levels.isAt(given);
    if (run ? run.decide(check, x, walk.listKeys, depth) : check(x)) {
      // A refusal is true even of a guard that takes some parts on trust.
      if (isAsked) needVerdicts(guard);
      return;
    }
    // A plain no from `is.Not` needs no explainer, which would ask its guard again.
    const isPlainNo = form.is === "not" && misreads.count === before;
    const refusal = new Refusal(x, isPlainNo ? undefined : explain);
    refusal.isTooDeep = !!run?.stopped;
    if (refusal.isTooDeep) walk.openLevels().cutoffs++;
    return refusal;
  }

  const site = [descriptionOf(guard)?.form ?? guard];
  return (x, walk, given = x) => {
    const refusal = walk.once(site, (x) => refusalOf(x, given, walk), x, given);
    return refusal ? walk.refuse(refusal) : x;
  };
}
