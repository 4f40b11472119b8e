/**
 * `validate`: the typed value, or a list of issues.
 *
 * @module
 */

import { need } from "../_core/guard/build.ts";
import type { Issue } from "../_core/explain/fault.ts";
import type { Passed } from "../_core/types/inexact.ts";
import { issuesOf } from "../_core/explain/message.ts";
import type { Predicate } from "../_core/types/predicate.ts";

/**
 * What `validate` returns.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is, validate, type Validation } from "@proven/is";
 *
 * const result: Validation<string> = validate("Ada", is.String);
 * assertEquals(result, { ok: true, value: "Ada" });
 * ```
 */
export type Validation<T> = { ok: true; value: T } | {
  ok: false;
  issues: [Issue, ...Issue[]];
};

/** @internal */
interface ValidateOptions {
  /** Starts the path, as messages print it. */
  name?: string | undefined;
  /** The most issues to list; 100 by default. */
  maxIssues?: number | undefined;
}

/**
 * Returns `x` itself if the guard accepts it, and its issues if not.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { invariant, is, validate } from "@proven/is";
 *
 * const result = validate([1, "2"], is.ArrayOf(is.Number));
 * invariant(!result.ok);
 * assertEquals(result.issues[0].path, [1]);
 * ```
 */
export function validate<T = never, X = unknown>(
  x: X,
  guard: Predicate<T>,
  options?: ValidateOptions,
): Validation<Passed<X, T>> {
  const max = options?.maxIssues;
  if (max !== undefined) {
    need(
      max >= 1 && Math.floor(max) === max,
      "validate",
      "a whole maxIssues of at least 1",
    );
  }
  return guard(x)
    ? { ok: true, value: x as Passed<X, T> }
    : { ok: false, issues: issuesOf(guard, x, options?.name, max) as [Issue] };
}
