import type { Description } from "../guard/description.ts";
import { expectedOf } from "../guard/expected.ts";
import { partOf } from "../guard/part.ts";
import type { Run } from "../recursion/run.ts";
import type { Rule } from "./fault.ts";
import { receivedOf } from "./received.ts";
import {
  type Finding,
  type Inquiry,
  type Step,
  UNREADABLE,
  type Visit,
} from "./step.ts";
import { stepsOf } from "./steps_of.ts";

/** A refused value that is being explained. */
interface Frame {
  visit: Visit;
  part: Description;
  steps: Iterator<Step>;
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
    },
    received === "unreadable" ? UNREADABLE : part.fault,
    step,
  ) as Finding;
  finding.rule ??= finding.code as Rule;
  for (let i = stack.length - 1; i >= 0; i--) {
    const { edit, key } = stack[i]!.visit;
    edit?.(finding);
    if (key !== undefined) finding.path.unshift(key);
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
    listKeys: Object.keys,
    passes: (guard, value) => partOf(guard).check(value, inquiry),
    firstFault: (guard, value) =>
      findingsOf({ guard, value }, 1, inquiry.run)[0]!,
  };
  partOf(root.guard).recursion?.equip(inquiry, run);
  // Also those that are left out, as they have been told.
  let met = 0;

  function enter(visit: Visit): void {
    const part = partOf(visit.guard), { value } = visit;
    if (inquiry.isTold?.(part, value)) met++;
    else {
      const steps = (visit.explain ?? part.explain)?.(value, inquiry) ??
        stepsOf(part.form, value, inquiry);
      stack.push({
        visit,
        part,
        steps: steps[Symbol.iterator](),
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
    const { steps, before } = stack.at(-1)!,
      { done, value: step } = steps.next() as IteratorResult<Step, Step>;
    if (done) {
      if (stack.length > 1 ? met === before : !findings.length) report({});
      stack.pop();
    } else if (!step.guard) report(step);
    else if (step.explain || !inquiry.passes(step.guard, step.value)) {
      enter(step);
    }
  }
  return findings;
}
