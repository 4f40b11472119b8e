/**
 * `maybe`: the typed value, or `undefined`.
 *
 * @module
 */

import { need } from "../_core/guard/need.ts";
import type { Deciding } from "../_core/types/parse_only.ts";
import type { Passed } from "../_core/types/passed.ts";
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
export function maybe<T, X = unknown, P extends Deciding<T> = Predicate<T>>(
  x: X,
  guard: P,
): Passed<X, P> | undefined {
  need(typeof guard === "function", "maybe", "a guard");
  return guard(x) ? x as never : undefined;
}

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
