import type { Finding } from "../../_core/explain/step.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import type { Pass } from "../_pass.ts";
import { isAmbiguous, readingsOf, valuesIn } from "./_readings.ts";
import { wantsOf } from "./_wants.ts";

/** A finding of the wrong type as one that says why the text was not converted, if that is its cause. */
export function withCause(finding: Finding, pass: Pass): Finding {
  const { code, rule, value, part } = finding;
  if (
    code !== "invalid_type" && code !== "invalid_union" && rule !== "one_of" ||
    code === "missing_key"
  ) {
    return finding;
  }
  const wants = wantsOf(part.form), length = arrayLength(value);
  if (length > 1 && !wants.includes("list")) {
    return {
      ...finding,
      rule: "repeated",
      limit: undefined,
      expected: "a single value",
      received: `a repeated key (${length} values)`,
    };
  }
  if (typeof value !== "string") return finding;
  const readings = readingsOf(value, wants), values = valuesIn(readings);
  const cause =
    isAmbiguous(values) || pass.ambiguous?.has(value) && values.length
      ? {
        rule: "ambiguous_text" as const,
        expected: "text that is not both a number and a boolean",
      }
      : !values.length && !wants.includes("string") && readings[0];
  if (!cause || !cause.rule) return finding;
  return { ...finding, code: "invalid_format", limit: undefined, ...cause };
}
