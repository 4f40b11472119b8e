import {
  attach,
  type Check,
  type Description,
  descriptionOf,
} from "./description.ts";
import type { AnyGuard } from "../types/predicate.ts";

/** Refuses a mistake in the arguments of the function `name`. */
export const need: (ok: unknown, name: string, expected: string) => asserts ok =
  (ok, name, expected) => {
    if (!ok) throw TypeError(`${name}: expected ${expected}`);
  };

/** Checks that `part` is a guard, and gives the quickest way to its verdict. */
export const checkOf = (part: unknown, name: string): Check => (
  need(typeof part === "function", name, "a function, got " + typeof part),
    descriptionOf(part as Check)?.check ?? part as Check
);

/** The types whose every value passes `guard`, as bits from `mask.ts`. */
export const maskOf = (guard: object): number =>
  descriptionOf(guard)?.mask ?? 0;

/** Makes a guard from a check that calls the guards in `parts`. */
export const build = <G>(
  check: Check,
  description: Description,
  parts: readonly AnyGuard[],
): G => {
  description.check = check;
  for (const part of parts) {
    description.recursion ??= descriptionOf(part)?.recursion;
  }
  return attach(description.recursion?.scope(check) ?? check, description);
};
