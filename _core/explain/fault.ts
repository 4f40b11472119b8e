import type { AnyGuard } from "../types/predicate.ts";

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

/** An issue before its message has the place. */
export interface Fault extends Omit<Issue, "message"> {
  /** Stands in the message for "expected …, got …". */
  message?: string;
  /** A recursive guard and a value that it refused, not yet looked into. */
  pending?: { guard: AnyGuard; value: unknown };
}

/** Takes the faults of one value. A `false` from it means it has enough. */
export interface Report {
  /** Adds a fault; what is left out describes the guard and the value. */
  add(fault: Partial<Fault>): boolean;
  /** Reads the property `key`, and adds the faults that `guard` finds in it. */
  field(guard: AnyGuard, key: PropertyKey): boolean;
  /** The faults that `guard` finds in `value`, without adding them. */
  trial(guard: AnyGuard, value: unknown): Fault[];
}

/** Says what is wrong with a value that its guard has refused. */
export type Explainer = (x: unknown, report: Report) => unknown;
