import type { Fault, Rule, Wording } from "../_core/explain/fault.ts";
import { need } from "../_core/guard/need.ts";
import { isMessage } from "../_core/guard/options.ts";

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
  : R extends "invalid_type" ? string | undefined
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

/**
 * Makes a wording from a table by rule; a rule that the table lacks keeps its
 * default text.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { ensure, is } from "@proven/is";
 * import { wordingOf } from "@proven/is/wording";
 *
 * const wording = wordingOf({
 *   missing_key: "Pflichtfeld",
 *   min_length: ({ limit }) => `Mindestens ${limit} Zeichen`,
 * });
 * const isPassword = is.StringOf({ minLength: 8 });
 * assertThrows(() => ensure("abc", isPassword, { wording }), TypeError, "Mindestens 8");
 * ```
 */
export function wordingOf(table: Partial<WordingTable>): Wording {
  need(
    typeof table === "object" && table &&
      Object.values(table).every((entry) =>
        entry === undefined || isMessage(entry)
      ),
    "wordingOf",
    "a table of texts and functions",
  );
  const entries = { ...table };
  return (fault) => lookUp(entries, fault);
}

/** What a table says of a fault. */
export function lookUp(
  table: Partial<WordingTable>,
  fault: Fault,
): string | undefined {
  const entry = table[fault.rule];
  return typeof entry === "function" ? entry(fault as never) : entry;
}
