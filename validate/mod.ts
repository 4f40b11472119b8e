/**
 * `validate`: the typed value, or a list of issues.
 *
 * @module
 */

import { findingsOf } from "../_core/explain/explain.ts";
import type { Issue, Wording } from "../_core/explain/fault.ts";
import { needLimit } from "../_core/explain/limit.ts";
import { issuesOf } from "../_core/explain/message.ts";
import { need } from "../_core/guard/need.ts";
import type { Deciding } from "../_core/types/parse_only.ts";
import type { Passed } from "../_core/types/passed.ts";
import type { Predicate } from "../_core/types/predicate.ts";
import { visitOf } from "./_bad_parts.ts";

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
 * How `validate` lists issues.
 *
 * ```ts
 * import { invariant, is, validate, type ValidateOptions } from "@proven/is";
 *
 * const options: ValidateOptions = { maxIssues: 1 };
 * const result = validate([1, 2], is.ArrayOf(is.String), options);
 * invariant(!result.ok && result.issues.length === 1);
 * ```
 */
export interface ValidateOptions {
  /** Starts the path, as messages print it. */
  name?: string | undefined;
  /** The most issues to list; 100 by default. */
  maxIssues?: number | undefined;
  /** Words each issue. */
  wording?: Wording | undefined;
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
export function validate<T, X = unknown, P extends Deciding<T> = Predicate<T>>(
  x: X,
  guard: P,
  options?: ValidateOptions,
): Validation<Passed<X, P>> {
  need(typeof guard === "function", "validate", "a guard");
  const max = needLimit("validate", options?.maxIssues);
  if (guard(x)) return { ok: true, value: x as never };
  return {
    ok: false,
    issues: issuesOf(findingsOf(visitOf(guard, x), max), options) as [Issue],
  };
}

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
