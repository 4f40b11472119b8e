import type { Finding } from "../../_core/explain/step.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { isAmbiguous, readingsOf, valuesIn } from "./_readings.ts";
import { wantsOfForm } from "./_wants.ts";

export const AMBIGUOUS = {
  rule: "ambiguous_text",
  expected: "text that is not both a number and a boolean",
} as const;

/** Makes a finding of the wrong type say why the text was not converted, if that is its cause. */
export function addCause(finding: Finding): void {
  const { code, rule, value, part } = finding;
  const isMismatch = code === "invalid_type" || code === "invalid_union" ||
    rule === "one_of";
  if (!isMismatch) return;
  const wants = wantsOfForm(part.form), length = arrayLength(value);
  if (length > 1 && !wants.includes("list")) {
    finding.rule = "repeated";
    finding.limit = undefined;
    finding.expected = "a single value";
    finding.received = `a repeated key (${length} values)`;
  }
  if (typeof value !== "string") return;
  const readings = readingsOf(value, wants), values = valuesIn(readings);
  const cause = isAmbiguous(values)
    ? AMBIGUOUS
    : !values.length && !wants.includes("string") && readings[0];
  if (cause && cause.rule) {
    Object.assign(finding, cause, { code: "invalid_format", limit: undefined });
  }
}
