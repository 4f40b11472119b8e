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
  /** Gives an inquiry what it needs to end on cycles, and to check nothing twice. */
  equip(inquiry: Inquiry, run?: Run): void;
}

function equip(inquiry: Inquiry, run: Run = new Run("careful")): void {
  const told = new Map<object, Set<unknown>>();
  inquiry.run = run;
  // Each level asks about the levels below it, which must not list a wide object again.
  inquiry.listKeys ??= Object.keys;
  inquiry.passes = (guard, x) =>
    run.decide(partOf(guard).check, x, inquiry.listKeys);
  inquiry.isTold = ({ recursion, explain, form }, x, around) => {
    if (!recursion || !isObjectLike(x)) return false;
    // A conversion shares its form with the guard within it, which has yet to tell.
    if (around.at(-1)?.part.form === form) return false;
    const values = obtain(told, explain ?? form, () => new Set());
    if (values.has(x)) return true;
    values.add(x);
    return false;
  };
}

/** For the description of a recursive guard. */
export const RECURSION: Recursion = {
  scope: (check) =>
    rename((x) => new Run("hopeful", true).decide(check, x), check.name),
  newRun: (mode) => new Run(mode),
  equip,
};
