import { subset } from "../../_core/guard/leaf.ts";
import { isNumber, isString } from "./primitives.ts";

/** Makes a guard for the strings that pass `test`. */
export const format = <G>(
  kind: string,
  test: RegExp | ((x: string) => unknown),
  expected?: string,
  args?: unknown[],
): G =>
  subset(
    isString,
    "invalid_format",
    kind,
    typeof test === "function" ? test : (x) => test.test(x),
    expected,
    {
      args,
      pattern: typeof test === "function" ? undefined : test,
    },
  );

/** Makes a guard for the numbers that pass `test`. */
export const numbers = <G>(
  kind: string,
  test: (x: number) => boolean,
  expected?: string,
): G => subset(isNumber, "invalid_value", kind, test, expected);

/** The same, where `test` is a bound. */
export const bounded = <G>(
  kind: string,
  test: (x: number) => boolean,
  expected?: string,
  args?: unknown[],
): G => subset(isNumber, "out_of_range", kind, test, expected, { args });

/** Makes a guard for the integers from `min` to `max`. */
export const integers = <G>(
  kind: string,
  min: number,
  max: number,
  args?: unknown[],
): G =>
  subset(
    isNumber,
    "out_of_range",
    kind,
    (x) => Number.isInteger(x) && x >= min && x <= max,
    `integer from ${min} to ${max}`,
    { args, range: [min, max] },
  );
