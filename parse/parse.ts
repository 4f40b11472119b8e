import type { Issue } from "../_core/explain/fault.ts";
import { MAX_ISSUES, needLimit } from "../_core/explain/limit.ts";
import { issuesOf } from "../_core/explain/message.ts";
import type { Source } from "../_core/plan/planner.ts";
import { isRefused } from "../_core/plan/reader.ts";
import type { Predicate, PredicateType } from "../_core/types/predicate.ts";
import type { AssertOptions, OnFailure } from "../assert/fail.ts";
import type { ValidateOptions, Validation } from "../validate/mod.ts";
import { parserFor } from "./_cache.ts";
import { parseError } from "./_error.ts";

/**
 * What `parse` is given, beside the options of `ensure` or `validate`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 * import { parse, type ParseOptions } from "@proven/is/parse";
 *
 * const options: ParseOptions = { from: "text" };
 * assertEquals(parse("80", is.Port, options), 80);
 * ```
 */
export interface ParseOptions {
  /** Each source converts strings to what the guard wants; `"form"`, `"env"` and `"headers"` add their habits. */
  from?: Source | undefined;
  /** The most issues to list; 100 by default. */
  maxIssues?: number | undefined;
}

function limitOf(name: string, options: ParseOptions | undefined): number {
  const max = options?.maxIssues;
  return max === undefined ? MAX_ISSUES : needLimit(name, max);
}

/**
 * Returns a copy of `x` with only the declared keys and with defaults filled
 * in and conversions made, and throws an `AssertError` if the guard refuses that.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isQuery = is.ObjectOf({ q: is.String, page: as.Default(is.Integer, 1) });
 * assertEquals(parse({ q: "tea", admin: true }, isQuery), { q: "tea", page: 1 });
 * const query = new URLSearchParams("q=007&page=2");
 * assertEquals(parse(query, isQuery, { from: "form" }), { q: "007", page: 2 });
 * ```
 */
export function parse<T, P extends Predicate<T> = Predicate<T>>(
  x: unknown,
  guard: P,
  options?: OnFailure | AssertOptions & ParseOptions,
): PredicateType<P> {
  const own = typeof options === "object" ? options as ParseOptions : undefined;
  const parser = parserFor("parse", guard, own?.from);
  const value = parser.parse(x, limitOf("parse", own));
  if (!isRefused(value)) return value as never;
  throw parseError(parse, x, parser, options);
}

/**
 * Returns the copy that `parse` would, or else the issues in place of a throw.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 * import { tryParse } from "@proven/is/parse";
 *
 * assertEquals(tryParse("yes", is.Boolean, { from: "text" }), { ok: true, value: true });
 * ```
 */
export function tryParse<T, P extends Predicate<T> = Predicate<T>>(
  x: unknown,
  guard: P,
  options?: ValidateOptions & ParseOptions,
): Validation<PredicateType<P>> {
  const parser = parserFor("tryParse", guard, options?.from);
  const value = parser.parse(x, limitOf("tryParse", options));
  if (!isRefused(value)) return { ok: true, value: value as never };
  const issues = issuesOf(parser.takeFindings(), options);
  return { ok: false, issues: issues as [Issue] };
}
