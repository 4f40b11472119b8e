/**
 * `validate`: the typed value, or a list of issues.
 *
 * @module
 */

import { need } from "../_core/guard/build.ts";
import type { Issue } from "../_core/explain/fault.ts";
import { issuesOf } from "../_core/explain/message.ts";
import type { Passed } from "../_core/types/passed.ts";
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

/**
 * The options of `validate`.
 *
 * ```ts
 * import { is, validate } from "@proven/is";
 * import type { ValidateOptions } from "@proven/is";
 *
 * const options: ValidateOptions = { maxIssues: 1 };
 * validate(1, is.Number, options);
 * ```
 */
export interface ValidateOptions {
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
export function validate<T, X = unknown, P extends Predicate<T> = Predicate<T>>(
  x: X,
  guard: P,
  options?: ValidateOptions,
): Validation<Passed<X, P>> {
  const max = options?.maxIssues;
  if (max !== undefined) {
    need(
      max >= 1 && Math.floor(max) === max,
      "validate",
      "a whole maxIssues of at least 1",
    );
  }
  return guard(x)
    ? { ok: true, value: x as never }
    : { ok: false, issues: issuesOf(guard, x, options?.name, max) as [Issue] };
}

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
