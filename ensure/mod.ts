/**
 * `ensure`: the typed value, or an error.
 *
 * @module
 */

import { need } from "../_core/guard/need.ts";
import type { Passed } from "../_core/types/inexact.ts";
import type { Predicate } from "../_core/types/predicate.ts";
import { type OnFailure, refusal } from "../assert/fail.ts";

/**
 * Returns `x` itself if the guard accepts it, and throws an `AssertError` if
 * not.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ensure, is } from "@proven/is";
 *
 * const ids = ensure(JSON.parse("[1, 2]"), is.ArrayOf(is.Number));
 * assertEquals(ids.length, 2);
 * ```
 */
export function ensure<T = never, X = unknown>(
  x: X,
  guard: Predicate<T>,
  options?: OnFailure,
): Passed<X, T> {
  need(typeof guard === "function", "ensure", "a guard");
  if (!guard(x)) throw refusal(ensure, x, guard, options);
  return x as Passed<X, T>;
}
