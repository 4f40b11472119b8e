/**
 * `ensure`: the typed value, or an error.
 *
 * @module
 */

import { need } from "../_core/guard/need.ts";
import type { Deciding } from "../_core/types/parse_only.ts";
import type { Passed } from "../_core/types/passed.ts";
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
export function ensure<T, X = unknown, P extends Deciding<T> = Predicate<T>>(
  x: X,
  guard: P,
  options?: OnFailure,
): Passed<X, P> {
  need(typeof guard === "function", "ensure", "a guard");
  if (!guard(x)) throw refusal(ensure, x, guard, options);
  return x as never;
}

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
