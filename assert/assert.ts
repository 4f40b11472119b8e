import type { Predicate } from "../_core/types/predicate.ts";
import { type AssertOptions, refusal } from "./fail.ts";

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
export function assert<T>(
  x: unknown,
  guard: Predicate<T>,
  options?: AssertOptions,
): asserts x is T {
  if (!guard(x)) throw refusal(assert, x, guard, options);
}
