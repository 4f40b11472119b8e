import type { AnyGuard } from "../_core/types/predicate.ts";
import { refusal, type Verb } from "../assert/fail.ts";

/** Returns `x` if the string guard accepts it, and throws from `verb` if not. */
export function accept(verb: Verb, x: unknown, guard: AnyGuard): string {
  if (!guard(x)) throw refusal(verb, x, guard);
  return x as string;
}
