import type { Wording } from "../_core/explain/fault.ts";
import { needTable } from "../_core/explain/need_table.ts";
import type { WordingTable } from "../_core/explain/table.ts";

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
  return needTable("wordingOf", table, "a table of texts and functions");
}
