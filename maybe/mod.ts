/**
 * `maybe`: the typed value, or `undefined`.
 *
 * @module
 */

import { need } from "../_core/guard/need.ts";
import type { Passed } from "../_core/types/inexact.ts";
import type { Predicate } from "../_core/types/predicate.ts";

/**
 * Returns `x` itself if the guard accepts it, and `undefined` if not.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is, maybe } from "@proven/is";
 *
 * assertEquals(maybe(JSON.parse("7"), is.String) ?? "anonymous", "anonymous");
 * ```
 */
export function maybe<T = never, X = unknown>(
  x: X,
  guard: Predicate<T>,
): Passed<X, T> | undefined {
  need(typeof guard === "function", "maybe", "a guard");
  return guard(x) ? x as Passed<X, T> : undefined;
}
