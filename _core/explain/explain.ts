import type { Description } from "../guard/description.ts";
import { expectedOf } from "../guard/expected.ts";
import { partOf } from "../guard/part.ts";
import type { Run } from "../recursion/run.ts";
import type { AnyGuard } from "../types/predicate.ts";
import type { Rule } from "./fault.ts";
import { receivedOf } from "./received.ts";
import {
  type Finding,
  type Inquiry,
  type Steps,
  UNREADABLE,
  type Visit,
} from "./step.ts";
import { stepsOf } from "./steps_of.ts";

/** A refused value that is being explained. */
interface Frame {
  visit: Visit;
  part: Description;
  steps: Steps;
  /** How many of them have been taken. */
  taken: number;
  /** How many faults had been met when it began. */
  before: number;
}

/** Completes a fault of the innermost frame, and places it in the whole value. */
function findingOf(stack: Frame[], step: Partial<Finding>): Finding {
  const { part, visit } = stack.at(-1)!,
    { value } = "value" in step ? step : visit;
  const received = receivedOf(value);
  // A spread of objects of so many shapes would take ten times as long.
  const finding = Object.assign(
    {
      code: "invalid_type",
      path: [],
      expected: expectedOf(part),
      received,
      value,
      part,
      rule: undefined,
      limit: undefined,
    },
    received === "unreadable" ? UNREADABLE : part.fault,
    step,
  ) as Finding;
  finding.rule ??= finding.code as Rule;
  for (let i = stack.length - 1; i >= 0; i--) {
    const { edit, key } = stack[i]!.visit;
    edit?.(finding);
    if (key !== undefined) finding.path = [key, ...finding.path];
  }
  return finding;
}

/**
 * The first faults of a value that its guard has refused: at least one, at most
 * `max`. Explainers only propose steps, so none can overfill the list, and as
 * the stack is an array, depth costs no call stack.
 */
export function findingsOf(root: Visit, max: number, run?: Run): Finding[] {
  const findings: Finding[] = [], stack: Frame[] = [];
  const inquiry: Inquiry = {
    passes: (guard, value) => partOf(guard).check(value, inquiry),
  };
  // Also those that are left out, as they have been told.
  let met = 0;

  function enter(visit: Visit): void {
    const part = partOf(visit.guard), { value } = visit;
    // The root may hold no recursive guard but in the source of a conversion.
    if (!inquiry.run) part.recursion?.equip(inquiry, run);
    if (inquiry.isTold?.(part, value, stack)) met++;
    else {
      const steps = (visit.explain ?? part.explain)?.(value, inquiry) ??
        stepsOf(part.form, value, inquiry);
      stack.push({
        visit,
        part,
        steps,
        taken: 0,
        before: met,
      });
    }
  }

  function report(step: Partial<Finding>): void {
    const finding = findingOf(stack, step);
    met++;
    if (!inquiry.isRepeat?.(finding)) findings.push(finding);
  }

  enter(root);
  while (stack.length && findings.length < max) {
    const frame = stack.at(-1)!, { steps, before } = frame;
    const step = Array.isArray(steps)
      ? steps[frame.taken++]
      : steps.next().value;
    if (!step) {
      if (stack.length > 1 ? met === before : !findings.length) report({});
      stack.pop();
    } else if (!step.guard) report(step);
    else if (step.isRefused || !inquiry.passes(step.guard, step.value)) {
      enter(step);
    }
  }
  return findings;
}

/** The first fault in an `x` that `guard` has refused, which is not reported. */
export function firstFault(
  guard: AnyGuard,
  x: unknown,
  inquiry: Inquiry,
): Finding {
  return inquiry.firstFault?.(guard, x) ??
    findingsOf({ guard, value: x }, 1, inquiry.run)[0]!;
}
