import type { Check } from "../guard/description.ts";
import { COSTLY } from "./memory.ts";
import type { Run } from "./run.ts";

/**
 * Makes a check safe to come round to itself: it counts the depth, answers
 * `onCycle` for a value that it is checking already, and bounds repeated work.
 * `compile` writes the same steps out.
 *
 * A value may be 1,000 levels deep, so every call between one level and the
 * next costs a good share of the stack. The checks on that way make few.
 */
export function recursive(getCheck: () => Check, onCycle: boolean): Check {
  let check: Check | undefined;
  return (x, context) => {
    const run = context as Run, start = run.steps++;
    check ??= getCheck();
    if (run.depth >= run.watchFrom && run.isCareful(x)) {
      return run.visit(check, x, onCycle);
    }
    run.depth++;
    const ok = check(x, run);
    run.depth--;
    if (run.steps - start > COSTLY) run.noteCostly(check, x, start);
    return ok;
  };
}
