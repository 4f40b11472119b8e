import type { Fault } from "../_core/explain/fault.ts";
import { lookUp, type WordingTable } from "../_core/explain/table.ts";

const TYPES: Record<string, string> = {
  string: "text",
  number: "a number",
  bigint: "a whole number",
  boolean: "yes or no",
  array: "a list",
  Date: "a date",
  File: "a file",
};

/** More choices than this would not fit beside a field. */
const MAX_CHOICES = 10;

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function choices({ limit }: { limit: readonly unknown[] }): string {
  const shown = limit.filter((value) => (value ?? "") !== "");
  if (shown.length === 1) {
    return shown[0] === true
      ? "Must be checked"
      : "Must be " + String(shown[0]);
  }
  if (!shown.length || shown.length > MAX_CHOICES) {
    return "Must be one of the allowed values";
  }
  return "Must be one of: " + shown.map(String).join(", ");
}

/** Where a format's text would mislead: 1.5 is no whole number, and a huge number or a time with no offset looks valid. */
const FINER = /^a (whole number|.*(offset|large).*)/;

const ENGLISH: WordingTable = {
  missing_key: "Is required",
  invalid_type({ expected, limit = expected, value }): string {
    if (value === undefined) return "Is required";
    // The first choice of "number | null".
    const type = limit.split(" | ")[0]!;
    return Object.hasOwn(TYPES, type)
      ? "Must be " + TYPES[type]
      : "Is not valid";
  },
  one_of: choices,
  invalid_union: "Is not valid",
  invalid_value: "Is not allowed",
  min_length: ({ limit }) =>
    limit === 1
      ? "Must not be empty"
      : "Must be at least " + counted(limit, "character"),
  max_length: ({ limit }) =>
    limit ? "Must be at most " + counted(limit, "character") : "Must be empty",
  starts_with: ({ limit }) => `Must start with "${limit}"`,
  ends_with: ({ limit }) => `Must end with "${limit}"`,
  includes: ({ limit }) => `Must contain "${limit}"`,
  pattern: "Is not in the right format",
  not_blank: "Must not be blank",
  email: "Must be a valid email address",
  url: ({ limit, expected }) => "Must be a valid " + (limit ? expected : "URL"),
  uuid: "Must be a valid UUID",
  date: "Must be a valid date",
  time: "Must be a valid time",
  date_time: "Must be a valid date and time",
  format: "Is not in the right format",
  integer: "Must be a whole number",
  finite: "Must be a number",
  min: ({ limit }) => "Must be at least " + limit,
  max: ({ limit }) => "Must be at most " + limit,
  gt: ({ limit }) => "Must be more than " + limit,
  lt: ({ limit }) => "Must be less than " + limit,
  multiple_of: ({ limit }) => "Must be a multiple of " + limit,
  min_items: ({ limit }) =>
    limit === 1
      ? "Must not be empty"
      : "Must have at least " + counted(limit, "item"),
  max_items: ({ limit }) =>
    limit ? "Must have at most " + counted(limit, "item") : "Must be empty",
  not_unique: "Must not be repeated",
  unknown_key: ({ limit }) =>
    "Is not allowed" + (limit ? `. Did you mean "${limit}"?` : ""),
  invalid_key: "Is not allowed",
  custom: "Is not valid",
  number_text: "Must be a number, such as 12 or 1.5",
  boolean_text: "Must be yes or no",
  date_text: "Must be a valid date",
  ambiguous_text: "Can be read in two ways",
  repeated: "Must be given only once",
  unreadable: "Could not be read",
  too_deep: "Is nested too deeply",
};

/**
 * Words a fault so that it can be shown beside a form's field.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { ensure, is } from "@proven/is";
 * import { plainEnglish } from "@proven/is/wording";
 *
 * const check = () => ensure("abc", is.StringOf({ minLength: 8 }), { wording: plainEnglish });
 * assertThrows(check, TypeError, "Must be at least 8 characters");
 * ```
 */
export function plainEnglish(fault: Fault): string | undefined {
  // The rules of `is.FileOf` are those of numbers and choices, whose texts would not speak of a file.
  if (fault.expected.startsWith("a file of")) {
    return "Must be " + fault.expected;
  }
  const finer = fault.code === "invalid_format" && FINER.exec(fault.expected);
  return finer ? "Must be " + finer[0] : lookUp(ENGLISH, fault);
}
