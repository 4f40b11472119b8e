import type { IssueCode } from "../../_core/explain/fault.ts";
import type { Breach, Step } from "../../_core/explain/step.ts";
import type { JsonRule, NumberRule } from "../../_core/guard/form.ts";
import { safeLeaf, subset, wordsOf } from "../../_core/guard/leaf.ts";
import { isNumber } from "./primitives.ts";

/** The first rule that `x` breaks, and its limit. */
function breachOf(
  { integer, finite, min, max, gt, lt, multiple }: NumberRule,
  x: number,
): Breach {
  const invalid = "invalid_value", code = "out_of_range";
  if (integer && !Number.isInteger(x)) {
    return { code: invalid, rule: "integer" };
  }
  if (x !== x || finite && !Number.isFinite(x)) {
    return { code: invalid, rule: "finite" };
  }
  if (multiple && !multiple.test(x)) {
    return { code: invalid, rule: "multiple_of", limit: multiple.of };
  }
  if (x < min!) return { code, rule: "min", limit: min };
  if (x > max!) return { code, rule: "max", limit: max };
  return x <= gt!
    ? { code, rule: "gt", limit: gt }
    : { code, rule: "lt", limit: lt };
}

/** Makes a guard for the numbers that keep to `rule`. Without a `code`, the broken rule picks one. */
export function numbersIn<G>(
  kind: string,
  rule: NumberRule,
  code: IssueCode | undefined,
  expected: string = wordsOf(kind),
  args?: unknown[],
): G {
  const { integer, finite, min = -Infinity, max = Infinity, gt, lt, multiple } =
    rule;
  function isNumberOf(x: unknown): boolean {
    return typeof x === "number" && x >= min && x <= max &&
      (gt === undefined || x > gt) && (lt === undefined || x < lt) &&
      (integer ? Number.isInteger(x) : !finite || Number.isFinite(x)) &&
      (!multiple || multiple.test(x));
  }
  function explain(x: unknown): Step[] {
    if (typeof x !== "number") return [{ limit: "number" }];
    const breach = breachOf(rule, x);
    breach.code = code ?? breach.code;
    return [breach];
  }
  return safeLeaf(kind, isNumberOf, expected, {
    args,
    form: { is: "number", ...rule, explain },
  });
}

/** Makes a guard for the integers from `min` to `max`. */
export function integers<G>(
  kind: string,
  min: number,
  max: number,
  args?: unknown[],
): G {
  return numbersIn(
    kind,
    { integer: true, min, max },
    "out_of_range",
    `integer from ${min} to ${max}`,
    args,
  );
}

/** Makes a guard for the numbers that pass a `test` that no rule states. */
export function numbers<G>(
  kind: string,
  test: (x: number) => boolean,
  expected?: string,
  json?: JsonRule,
): G {
  return subset(kind, [isNumber], test, { expected, json });
}
