/**
 * `parse`: a clean copy that the guard accepts, or an error.
 *
 * @module
 */

import type { Issue } from "../_core/explain/fault.ts";
import { MAX_ISSUES, needLimit } from "../_core/explain/limit.ts";
import { issuesOf } from "../_core/explain/message.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { needPart } from "../_core/guard/part.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../_core/types/predicate.ts";
import {
  type AssertOptions,
  errorOf,
  type OnFailure,
  optionsOf,
} from "../assert/fail.ts";
import type { ValidateOptions, Validation } from "../validate/mod.ts";
import { needSource, type Outcome, Parser } from "./_parser.ts";
import type { Source } from "./_plan.ts";

export type { Source };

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

type Parsers = WeakMap<AnyGuard, Parser>;

/** The parsers made so far: with no `from`, and for each value of that. */
const FOR_VALUES: Parsers = /* @__PURE__ */ new WeakMap();
const FOR_TEXT = /* @__PURE__ */ new Map<unknown, Parsers>();

function newParser(name: string, guard: AnyGuard, from?: Source): Parser {
  needSource(name, from);
  needPart(guard, name);
  const parser = new Parser(guard, { from });
  const parsers = from
    ? obtain(FOR_TEXT, from, () => new WeakMap())
    : FOR_VALUES;
  parsers.set(guard, parser);
  return parser;
}

function outcomeOf(
  name: string,
  x: unknown,
  guard: AnyGuard,
  options?: ParseOptions,
): Outcome {
  const from = options?.from, max = options?.maxIssues;
  const parsers = from === undefined ? FOR_VALUES : FOR_TEXT.get(from);
  const parser = parsers?.get(guard) ?? newParser(name, guard, from);
  return parser.parse(x, max === undefined ? MAX_ISSUES : needLimit(name, max));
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
  const outcome = outcomeOf(
    "parse",
    x,
    guard,
    typeof options === "object" ? options as ParseOptions : undefined,
  );
  if (outcome.ok) return outcome.value as never;
  const given = optionsOf(options), issues = issuesOf(outcome.findings, given);
  throw errorOf(parse, x, guard, issues, given);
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
  const outcome = outcomeOf("tryParse", x, guard, options);
  if (outcome.ok) return outcome as never;
  return { ok: false, issues: issuesOf(outcome.findings, options) as [Issue] };
}

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
