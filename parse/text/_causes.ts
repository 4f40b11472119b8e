import type { Finding } from "../../_core/explain/step.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import type { Form } from "../../_core/guard/form.ts";
import { formOf } from "../../_core/guard/part.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { convertersOf, isAmbiguous, valuesIn } from "./_readings.ts";
import { wantsOfForm } from "./_wants.ts";

export const AMBIGUOUS = {
  rule: "ambiguous_text",
  expected: "text that is not both a number and a boolean",
} as const;

/** Whether a guard of this form may take a number that is not whole. */
function takesFractions(form: Form): boolean {
  if (form.is === "number") return !form.integer;
  if (form.is === "literal") return form.values.some((x) => +String(x) % 1);
  const forms = delegatesOf(form).map(formOf);
  if (!forms.length) return wantsOfForm(form).includes("number");
  return form.is === "intersection"
    ? forms.every(takesFractions)
    : forms.some(takesFractions);
}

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
  const readings = convertersOf(wants).map((convert) => convert(value.trim()));
  const values = valuesIn(readings);
  const cause = isAmbiguous(values)
    ? AMBIGUOUS
    : !values.length && !wants.includes("string") && readings[0];
  if (!cause || !cause.rule) return;
  Object.assign(finding, cause, { code: "invalid_format", limit: undefined });
  if (!takesFractions(part.form)) {
    finding.expected = cause.expected.replace("number in", "whole number in");
  }
}
