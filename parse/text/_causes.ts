import type { Rule } from "../../_core/explain/fault.ts";
import type { Finding } from "../../_core/explain/step.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import type { Form } from "../../_core/guard/form.ts";
import { formOf } from "../../_core/guard/part.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { readingsOf } from "./_readings.ts";
import { type Want, wantsOfForm } from "./_wants.ts";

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

/** Why `text` stands for none of `wants`, if it is no matter of their values. */
function causeOf(
  text: string,
  wants: readonly Want[],
): { rule: Rule; expected: string } | undefined {
  const readings = readingsOf(wants), [first] = readings;
  const values = readings.flatMap(({ convert }) => convert(text) ?? []);
  if (values.length > 1 && values.some((value) => typeof value === "boolean")) {
    return AMBIGUOUS;
  }
  if (values.length || wants.includes("string")) return undefined;
  return first && { rule: first.rule, expected: first.wanted(text) };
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
  const cause = causeOf(value.trim(), wants);
  if (!cause) return;
  Object.assign(finding, cause, { code: "invalid_format", limit: undefined });
  if (!takesFractions(part.form)) {
    finding.expected = cause.expected.replace("number in", "whole number in");
  }
}
