import type { Explainer } from "../../_core/explain/step.ts";
import { stepsOf } from "../../_core/explain/steps_of.ts";
import { converts } from "../../_core/guard/conversion.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import { descriptionOf } from "../../_core/guard/description.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { misreads } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { Refusal } from "../_refusal.ts";
import type { Walk } from "../_walk.ts";

/** A reader that changes nothing. In an intersection, `value` is the copy that was made of `given`. */
type Judge = (value: unknown, walk: Walk, given?: unknown) => unknown;

/** Whether a guard has nothing to copy or convert, no depth and none of the user's code, so that its check is all there is to do. */
export function isLeaf(guard: AnyGuard): boolean {
  if (partOf(guard).recursion || converts(guard)) return false;
  const forms = new Set([formOf(guard)]);
  for (const form of forms) {
    if (
      form.is === "opaque" && form.custom || form.is === "array" && form.item
    ) return false;
    if (
      ["object", "record", "tuple", "collection", "refine"].includes(form.is)
    ) return false;
    for (const delegate of delegatesOf(form)) forms.add(formOf(delegate));
  }
  return true;
}

/** The reader that hands on what `guard` accepts, and leaves the faults of the rest to its explainer. */
export function leafReader(guard: AnyGuard): Judge {
  const { form, check, recursion } = partOf(guard);
  const explain: Explainer = (x, inquiry) => stepsOf(form, x, inquiry);
  if (isLeaf(guard)) {
    return (x, walk) => check(x) ? x : walk.refuse(new Refusal(x, explain));
  }

  function refusalOf(
    x: unknown,
    given: unknown,
    walk: Walk,
  ): Refusal | undefined {
    if (form.is === "opaque" && form.faultsOf) {
      const faults = form.faultsOf(x);
      return faults && new Refusal(x, () => faults);
    }
    const before = misreads.count;
    const run = recursion && (walk.run ??= recursion.newRun("thorough"));
    // Several recursive guards for one value are one level.
    const depth = walk.depth - +(isObjectLike(x) && given === walk.innermost);
    if (run ? run.decide(check, x, walk.listKeys, depth) : check(x)) return;
    // A plain no from `is.Not` needs no explainer, which would ask its guard again.
    const isPlainNo = form.is === "not" && misreads.count === before;
    const refusal = new Refusal(x, isPlainNo ? undefined : explain);
    refusal.isTooDeep = !!run?.stopped;
    if (refusal.isTooDeep) walk.cutoffs++;
    return refusal;
  }

  const site = [descriptionOf(guard)?.form ?? guard];
  return (x, walk, given = x) => {
    const refusal = walk.once(site, (x) => refusalOf(x, given, walk), x, given);
    return refusal ? walk.refuse(refusal) : x;
  };
}
