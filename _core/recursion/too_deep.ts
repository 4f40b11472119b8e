import type { Inquiry, Step } from "../explain/step.ts";
import type { Check } from "../guard/description.ts";
import { MAX_DEPTH } from "./run.ts";

export function tooDeepFault(): Step {
  return {
    code: "too_deep",
    limit: MAX_DEPTH,
    expected: `at most ${MAX_DEPTH} levels of nesting`,
  };
}

/** Whether `x` is too deep for `check` to give a verdict. */
export function isTooDeep(
  check: Check,
  x: unknown,
  { run, listKeys }: Inquiry,
): boolean {
  return !!run && !run.decide(check, x, listKeys) && run.stopped;
}
