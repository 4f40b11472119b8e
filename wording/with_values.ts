import type { Fault } from "../_core/explain/fault.ts";
import { cut, quoted } from "../_core/explain/place.ts";

/** How many characters are kept at each end of a long value. */
const KEPT = 30;

function shown({ value, received }: Fault): string {
  if (typeof value === "string") return quoted(cut(value, KEPT));
  if (typeof value === "bigint") return cut(`${value}n`, KEPT);
  return typeof value === "number" || typeof value === "boolean"
    ? `${value}`
    : received;
}

/**
 * Words a fault with the string, number or boolean that was found, escaped and
 * cut short; not for data that may hold a secret.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { ensure, is } from "@proven/is";
 * import { withValues } from "@proven/is/wording";
 *
 * const check = () => ensure("80", is.Number, { wording: withValues });
 * assertThrows(check, TypeError, 'expected number, got "80"');
 * ```
 */
export function withValues(fault: Fault): string {
  const { expected, rule, limit } = fault;
  const hint = rule === "unknown_key" && limit
    ? `; did you mean ${quoted(`${limit}`)}?`
    : "";
  return `expected ${expected}, got ${shown(fault)}${hint}`;
}
