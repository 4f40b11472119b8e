import { need } from "../_core/guard/need.ts";
import type { Deciding } from "../_core/types/parse_only.ts";
import type { Passed } from "../_core/types/passed.ts";
import type { Predicate } from "../_core/types/predicate.ts";
import { type OnFailure, refusal } from "./fail.ts";

/**
 * Narrows `x` if the guard accepts it, and throws an `AssertError` if not.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { assert, is } from "@proven/is";
 *
 * const body: unknown = JSON.parse('{ "id": 7 }');
 * assert(body, is.ObjectOf({ id: is.Number }), { name: "body" });
 * assertEquals(body.id, 7);
 * ```
 */
export function assert<T, X = unknown, P extends Deciding<T> = Predicate<T>>(
  x: X,
  guard: P,
  options?: OnFailure,
): asserts x is Passed<X, P> {
  need(
    typeof guard === "function",
    "assert",
    "a guard; to assert a condition, use invariant",
  );
  if (!guard(x)) throw refusal(assert, x, guard, options);
}
