import type { Inquiry } from "../explain/step.ts";
import type { Check } from "../guard/description.ts";
import { rename } from "../guard/named.ts";
import { obtain } from "../guard/obtain.ts";
import { partOf } from "../guard/part.ts";
import { isObjectLike } from "../reflect/objects.ts";
import { Run, type RunMode } from "./run.ts";

/** What a guard that holds a recursive one needs, so that no other guard has to bundle it. */
export interface Recursion {
  /** Makes the guard of which each call is one run of `check`. */
  scope(check: Check): (x: unknown) => boolean;
  newRun(mode: RunMode): Run;
  /** What an inquiry needs to end on cycles, and to check nothing twice. */
  inquire(run?: Run): Pick<Inquiry, "run" | "passes" | "isTold">;
}

function inquire(
  run: Run = new Run("careful"),
): ReturnType<Recursion["inquire"]> {
  const told = new Map<object, Set<unknown>>();
  return {
    run,
    passes(this: Inquiry, guard, x): boolean {
      return run.decide(partOf(guard).check, x, this.listKeys);
    },
    isTold({ recursion, explain, form }, x): boolean {
      if (!recursion || !isObjectLike(x)) return false;
      const values = obtain(told, explain ?? form, () => new Set());
      if (values.has(x)) return true;
      values.add(x);
      return false;
    },
  };
}

/** For the description of a recursive guard. */
export const RECURSION: Recursion = {
  scope: (check) =>
    rename((x) => new Run("hopeful").decide(check, x), check.name),
  newRun: (mode) => new Run(mode),
  inquire,
};
