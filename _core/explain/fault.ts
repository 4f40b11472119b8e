/**
 * The kind of fault that an {@link Issue} reports.
 *
 * ```ts
 * import { invariant, is, type IssueCode, validate } from "@proven/is";
 *
 * const result = validate(1, is.String);
 * const code: IssueCode = "invalid_type";
 * invariant(!result.ok && result.issues[0].code === code);
 * ```
 */
export type IssueCode =
  | "invalid_type"
  | "invalid_value"
  | "invalid_format"
  | "invalid_length"
  | "out_of_range"
  | "invalid_union"
  | "missing_key"
  | "unknown_key"
  | "invalid_key"
  | "not_unique"
  | "custom"
  | "unreadable"
  | "too_deep";

/**
 * One fault in a value: where it is, what was wanted and what kind of thing was
 * found.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is, type Issue, validate } from "@proven/is";
 *
 * const result = validate({ id: "7" }, is.ObjectOf({ id: is.Number }));
 * const issues: Issue[] = result.ok ? [] : result.issues;
 * assertEquals(issues[0].message, "id: expected number, got string(length 1)");
 * ```
 */
export interface Issue {
  /** The kind of fault. */
  code: IssueCode;
  /** The keys that lead from the checked value to the fault. */
  path: PropertyKey[];
  /** What the guard wanted. */
  expected: string;
  /** The kind of thing found, never its contents. */
  received: string;
  /** The above as one line. */
  message: string;
}

/**
 * The rule that a {@link Fault} breaks: its code, unless something finer is known.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is, type Rule, validate } from "@proven/is";
 *
 * const broken: Rule[] = [];
 * validate("a", is.Email, { wording: ({ rule }) => void broken.push(rule) });
 * assertEquals(broken, ["email"]);
 * ```
 */
export type Rule =
  | Exclude<IssueCode, "invalid_format" | "invalid_length" | "out_of_range">
  | "one_of"
  | "min_length"
  | "max_length"
  | "starts_with"
  | "ends_with"
  | "includes"
  | "pattern"
  | "not_blank"
  | "email"
  | "url"
  | "uuid"
  | "date"
  | "time"
  | "date_time"
  | "format"
  | "integer"
  | "finite"
  | "min"
  | "max"
  | "gt"
  | "lt"
  | "multiple_of"
  | "min_items"
  | "max_items"
  | "number_text"
  | "boolean_text"
  | "date_text"
  | "ambiguous_text"
  | "repeated";

/**
 * What a {@link Wording} is told: an issue's parts, the rule broken and the
 * value.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { ensure, type Fault, is } from "@proven/is";
 *
 * const wording = (fault: Fault) => `${fault.rule} is ${fault.limit}`;
 * assertThrows(() => ensure(-1, is.Port, { wording }), TypeError, "min is 0");
 * ```
 */
export interface Fault extends Omit<Issue, "message"> {
  /** The rule that is broken. */
  rule: Rule;
  /** What that rule was given, such as the least length. */
  limit?: unknown;
  /** The value at the path. It is the user's data, and may be a secret. */
  value: unknown;
}

/**
 * Gives the text that stands for "expected …, got …", or `undefined` to keep
 * that.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { ensure, is, type Wording } from "@proven/is";
 *
 * const wording: Wording = ({ rule }) => rule === "email" ? "No address" : undefined;
 * assertThrows(() => ensure("a", is.Email, { wording }), TypeError, "No address");
 * ```
 */
export type Wording = (fault: Fault) => string | undefined;
