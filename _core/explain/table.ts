import type { Fault, Rule } from "./fault.ts";

/**
 * The type of a fault's `limit` under the rule `R`.
 *
 * ```ts
 * import type { LimitOf } from "@proven/is/wording";
 *
 * const least: LimitOf<"min_length"> = 8;
 * ```
 */
export type LimitOf<R extends Rule> = R extends
  | `${"min" | "max"}${"" | "_length" | "_items"}`
  | "gt"
  | "lt"
  | "multiple_of"
  | "too_deep" ? number
  : R extends "format" | "pattern" | "starts_with" | "ends_with" | "includes"
    ? string
  : R extends "invalid_type" | "unknown_key" ? string | undefined
  : R extends "url" ? readonly string[] | undefined
  : R extends "one_of" ? readonly unknown[]
  : undefined;

/**
 * For each rule, its text or a function that gives it.
 *
 * ```ts
 * import type { WordingTable } from "@proven/is/wording";
 *
 * const required: WordingTable["missing_key"] = "Pflichtfeld";
 * ```
 */
export type WordingTable = {
  [R in Rule]:
    | string
    | ((fault: Fault & { rule: R; limit: LimitOf<R> }) => string | undefined);
};

/** What a table says of a fault. */
export function lookUp(
  table: Partial<WordingTable>,
  fault: Fault,
): string | undefined {
  const entry = table[fault.rule];
  return typeof entry === "function" ? entry(fault as never) : entry;
}
