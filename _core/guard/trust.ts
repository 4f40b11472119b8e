// Guards that hold an `as.Mapped` with no result guard, or an `as.Standard`.
import type { AnyGuard } from "../types/predicate.ts";
import { partOf } from "./part.ts";

/** Throws what `guard` would, if it is known to give no verdicts. */
export function needVerdicts(guard: AnyGuard): void {
  if (partOf(guard).parseOnly) guard(undefined);
}

/** Whether `guard` accepts a finished value, with those parts that nothing can check taken on trust. */
export function passesOnTrust(guard: AnyGuard, x: unknown): boolean {
  const { check, recursion } = partOf(guard);
  return recursion ? recursion.newRun("hopeful").decide(check, x) : check(x);
}
