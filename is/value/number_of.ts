import { need } from "../../_core/guard/need.ts";
import { needOptions } from "../../_core/guard/options.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { type Bounds, boundsText } from "./_bounds.ts";
import { numbersIn } from "./_number.ts";
import { isValidNumber } from "./numbers.ts";
import { isBoolean, isNumber } from "./primitives.ts";

/**
 * The options of `is.NumberOf`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { NumberOptions } from "@proven/is";
 *
 * const options: NumberOptions = { integer: true };
 * is.NumberOf(options);
 * ```
 */
export interface NumberOptions extends Bounds<number> {
  /** Whether to accept whole numbers only. */
  integer?: boolean | undefined;
  /** What the number must be a multiple of, in decimal arithmetic. */
  multipleOf?: number | undefined;
}

/** The digits that `x` prints as, and the power of ten of the last. */
function decimalOf(x: number): [digits: bigint, exponent: number] {
  const [mantissa, exponent = 0] = `${x}`.split("e");
  const [whole, fraction = ""] = mantissa!.split(".");
  return [BigInt(whole + fraction), +exponent - fraction.length];
}

/** Binary floats would deny that 0.3 is a multiple of 0.1. */
function isMultiple(x: number, step: number): boolean {
  if (Number.isInteger(step)) return x % step === 0;
  const [a, m] = decimalOf(x), [b, n] = decimalOf(step);
  const scale = 10n ** BigInt(Math.abs(m - n));
  return !(m > n ? a * scale % b : a % (b * scale));
}

/**
 * Accepts a finite number within the bounds, whole or a multiple if asked.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.NumberOf({ min: 0, lt: 1, multipleOf: 0.1 });
 * invariant(guard(0.3));
 * invariant(!guard(1));
 * ```
 */
export function isNumberOf(options: NumberOptions): Inexact<number> {
  const given = needOptions("NumberOf", options, {
    min: isValidNumber,
    max: isValidNumber,
    gt: isValidNumber,
    lt: isValidNumber,
    integer: isBoolean,
    multipleOf: (step) => Number.isFinite(step) && (step as number) > 0,
  });
  const { integer, min, max, gt, lt, multipleOf } = given;
  const multiple = multipleOf === undefined
    ? undefined
    : { of: multipleOf, test: (x: number) => isMultiple(x, multipleOf) };
  return numbersIn(
    "NumberOf",
    { integer, finite: true, min, max, gt, lt, multiple },
    undefined,
    (integer ? "integer" : "finite number") +
      boundsText("NumberOf", given, -Infinity, Infinity) +
      (multipleOf ? ` in steps of ${multipleOf}` : ""),
    [given],
  );
}

/**
 * Accepts a number from one end to the other, both included, in either order.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.InRange(10, 1);
 * invariant(guard(10));
 * invariant(!guard(11));
 * ```
 */
export function isInRange(a: number, b: number): Inexact<number> {
  need(isValidNumber(a) && isValidNumber(b), "InRange", "two numbers");
  const min = Math.min(a, b), max = Math.max(a, b);
  return numbersIn(
    "InRange",
    { min, max },
    "out_of_range",
    `number from ${min} to ${max}`,
    [a, b],
  );
}

/**
 * Accepts a number from `target - delta` to `target + delta`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.CloseTo(0.3, 1e-9);
 * invariant(guard(0.1 + 0.2));
 * invariant(!guard(0.31));
 * ```
 */
export function isCloseTo(target: number, delta: number): Inexact<number> {
  need(
    Number.isFinite(target) && isNumber(delta) && delta >= 0,
    "CloseTo",
    "a finite number and a delta >= 0",
  );
  return numbersIn(
    "CloseTo",
    { min: target - delta, max: target + delta },
    "out_of_range",
    `number within ${delta} of ${target}`,
    [target, delta],
  );
}
