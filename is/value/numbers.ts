import type { JsonRule } from "../../_core/guard/form.ts";
import { subset } from "../../_core/guard/leaf.ts";
import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { integers, numbers, numbersIn } from "./_number.ts";
import { isBigint, isNumber } from "./primitives.ts";

/**
 * Accepts `NaN`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NaN(NaN));
 * invariant(!is.NaN("a"));
 * ```
 */
export const isNaN: Inexact<Checked<number, "NaN">> = /* @__PURE__ */ numbers(
  "NaN",
  (x) => x !== x,
  "NaN",
);

/**
 * Accepts any number but `NaN`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ValidNumber(Infinity));
 * invariant(!is.ValidNumber(NaN));
 * ```
 */
export const isValidNumber: Inexact<Checked<number, "ValidNumber">> =
  /* @__PURE__ */ numbersIn("ValidNumber", {}, "invalid_value");

/**
 * Accepts any number but `NaN` and the infinities.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.FiniteNumber(1.5));
 * invariant(!is.FiniteNumber(Infinity));
 * ```
 */
export const isFiniteNumber: Inexact<Checked<number, "FiniteNumber">> =
  /* @__PURE__ */ numbersIn("FiniteNumber", { finite: true }, "invalid_value");

/**
 * Accepts either infinity.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Infinite(-Infinity));
 * invariant(!is.Infinite(1));
 * ```
 */
export const isInfinite: Inexact<Checked<number, "Infinite">> =
  /* @__PURE__ */ numbers(
    "Infinite",
    (x) => Math.abs(x) === Infinity,
    "infinite number",
  );

/**
 * Accepts `Infinity`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PositiveInfinity(Infinity));
 * invariant(!is.PositiveInfinity(-Infinity));
 * ```
 */
export const isPositiveInfinity: Inexact<
  Checked<number, "Positive" | "Infinite">
> = /* @__PURE__ */ numbers("PositiveInfinity", (x) => x === Infinity);

/**
 * Accepts `-Infinity`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NegativeInfinity(-Infinity));
 * invariant(!is.NegativeInfinity(Infinity));
 * ```
 */
export const isNegativeInfinity: Inexact<
  Checked<number, "Negative" | "Infinite">
> = /* @__PURE__ */ numbers("NegativeInfinity", (x) => x === -Infinity);

/**
 * Accepts a whole number.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Integer(1e21));
 * invariant(!is.Integer(1.5));
 * ```
 */
export const isInteger: Inexact<Checked<number, "Integer">> =
  /* @__PURE__ */ numbersIn("Integer", { integer: true }, "invalid_value");

/**
 * Accepts a whole number that no other rounds to.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SafeInteger(2 ** 53 - 1));
 * invariant(!is.SafeInteger(2 ** 53));
 * ```
 */
export const isSafeInteger: Inexact<
  Checked<number, "SafeInteger" | "Integer">
> = /* @__PURE__ */ numbersIn("SafeInteger", {
  integer: true,
  min: -9007199254740991,
  max: 9007199254740991,
}, "invalid_value");

/**
 * Accepts a finite number with a fraction.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Fractional(1.5));
 * invariant(!is.Fractional(1));
 * ```
 */
export const isFractional: Inexact<Checked<number, "Fractional">> =
  /* @__PURE__ */ numbers(
    "Fractional",
    (x) => Math.abs(x % 1) > 0,
    "fractional number",
    { types: ["number"], not: { types: ["integer"] } },
  );

/**
 * Accepts a number above zero.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Positive(0.1));
 * invariant(!is.Positive(0));
 * ```
 */
export const isPositive: Inexact<Checked<number, "Positive">> =
  /* @__PURE__ */ numbersIn(
    "Positive",
    { gt: 0 },
    "out_of_range",
    "positive number",
  );

/**
 * Accepts a number below zero.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Negative(-0.1));
 * invariant(!is.Negative(-0));
 * ```
 */
export const isNegative: Inexact<Checked<number, "Negative">> =
  /* @__PURE__ */ numbersIn(
    "Negative",
    { lt: 0 },
    "out_of_range",
    "negative number",
  );

/**
 * Accepts zero or a number above it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonNegative(0));
 * invariant(!is.NonNegative(-1));
 * ```
 */
export const isNonNegative: Inexact<Checked<number, "NonNegative">> =
  /* @__PURE__ */ numbersIn(
    "NonNegative",
    { min: 0 },
    "out_of_range",
    "non-negative number",
  );

/**
 * Accepts a number above or below zero.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonZero(-1));
 * invariant(!is.NonZero(0));
 * ```
 */
export const isNonZero: Inexact<Checked<number, "NonZero">> =
  /* @__PURE__ */ numbers("NonZero", (x) => !!x, "non-zero number", {
    types: ["number"],
    not: { values: [0] },
  });

/**
 * Accepts `0` and `-0`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Zero(-0));
 * invariant(!is.Zero(1));
 * ```
 */
export const isZero: Inexact<Checked<number, "Zero">> =
  /* @__PURE__ */ numbersIn("Zero", { min: 0, max: 0 }, "invalid_value");

/**
 * Accepts `0` but not `-0`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PositiveZero(0));
 * invariant(!is.PositiveZero(-0));
 * ```
 */
export const isPositiveZero: Inexact<Checked<number, "PositiveZero" | "Zero">> =
  /* @__PURE__ */ numbers("PositiveZero", (x) => Object.is(x, 0));

/**
 * Accepts `-0` but not `0`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NegativeZero(-0));
 * invariant(!is.NegativeZero(0));
 * ```
 */
export const isNegativeZero: Inexact<Checked<number, "NegativeZero" | "Zero">> =
  /* @__PURE__ */ numbers("NegativeZero", (x) => Object.is(x, -0));

/**
 * Accepts a whole number above zero.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PositiveInteger(1));
 * invariant(!is.PositiveInteger(0));
 * ```
 */
export const isPositiveInteger: Inexact<
  Checked<number, "Positive" | "Integer">
> = /* @__PURE__ */ numbersIn(
  "PositiveInteger",
  { integer: true, min: 1 },
  "out_of_range",
);

/**
 * Accepts a whole number below zero.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NegativeInteger(-1));
 * invariant(!is.NegativeInteger(0));
 * ```
 */
export const isNegativeInteger: Inexact<
  Checked<number, "Negative" | "Integer">
> = /* @__PURE__ */ numbersIn(
  "NegativeInteger",
  { integer: true, max: -1 },
  "out_of_range",
);

/**
 * Accepts zero or a whole number above it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonNegativeInteger(0));
 * invariant(!is.NonNegativeInteger(-1));
 * ```
 */
export const isNonNegativeInteger: Inexact<
  Checked<number, "NonNegative" | "Integer">
> = /* @__PURE__ */ numbersIn(
  "NonNegativeInteger",
  { integer: true, min: 0 },
  "out_of_range",
);

function parity<G>(kind: string, remainder: number): G {
  const even: JsonRule = { types: ["integer"], multipleOf: 2 };
  return subset<G, number | bigint>(
    kind,
    [isNumber, isBigint],
    (x) =>
      Math.abs(typeof x === "bigint" ? Number(x % 2n) : x % 2) === remainder,
    {
      expected: kind.toLowerCase() + " integer",
      json: remainder ? { types: ["integer"], not: even } : even,
    },
  );
}

/**
 * Accepts an even number or bigint.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Even(2n));
 * invariant(!is.Even(1));
 * ```
 */
export const isEven: Inexact<Checked<number | bigint, "Even">> =
  /* @__PURE__ */ parity("Even", 0);

/**
 * Accepts an odd number or bigint.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Odd(-1));
 * invariant(!is.Odd(1.5));
 * ```
 */
export const isOdd: Inexact<Checked<number | bigint, "Odd">> =
  /* @__PURE__ */ parity("Odd", 1);

/**
 * Accepts an integer from -128 to 127.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Int8(-128));
 * invariant(!is.Int8(128));
 * ```
 */
export const isInt8: Inexact<Checked<number, "Int8" | "Integer">> =
  /* @__PURE__ */ integers(
    "Int8",
    -128,
    127,
  );

/**
 * Accepts an integer from -32,768 to 32,767.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Int16(-32768));
 * invariant(!is.Int16(32768));
 * ```
 */
export const isInt16: Inexact<Checked<number, "Int16" | "Integer">> =
  /* @__PURE__ */ integers("Int16", -32768, 32767);

/**
 * Accepts a signed 32-bit integer.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Int32(-(2 ** 31)));
 * invariant(!is.Int32(2 ** 31));
 * ```
 */
export const isInt32: Inexact<Checked<number, "Int32" | "Integer">> =
  /* @__PURE__ */ integers("Int32", -2147483648, 2147483647);

/**
 * Accepts an integer from 0 to 255.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uint8(255));
 * invariant(!is.Uint8(256));
 * ```
 */
export const isUint8: Inexact<Checked<number, "Uint8" | "Integer">> =
  /* @__PURE__ */ integers("Uint8", 0, 255);

/**
 * Accepts an integer from 0 to 65,535.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uint16(65535));
 * invariant(!is.Uint16(65536));
 * ```
 */
export const isUint16: Inexact<Checked<number, "Uint16" | "Integer">> =
  /* @__PURE__ */ integers("Uint16", 0, 65535);

/**
 * Accepts an unsigned 32-bit integer.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uint32(2 ** 32 - 1));
 * invariant(!is.Uint32(2 ** 32));
 * ```
 */
export const isUint32: Inexact<Checked<number, "Uint32" | "Integer">> =
  /* @__PURE__ */ integers("Uint32", 0, 4294967295);

/** `Math.f16round` is too new: a half has 11 significant bits, in steps of 2^-24. */
function fitsHalf(x: number): boolean {
  let steps = Math.abs(x) * 2 ** 24;
  if (Math.abs(x) > 65504) return !Number.isFinite(x);
  while (steps >= 2048) steps /= 2;
  return Number.isInteger(steps);
}

/**
 * Accepts a number that a 16-bit float holds exactly, but not `NaN`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Float16(0.5));
 * invariant(!is.Float16(2049));
 * ```
 */
export const isFloat16: Inexact<Checked<number, "Float16">> =
  /* @__PURE__ */ numbers(
    "Float16",
    fitsHalf,
  );

/**
 * Accepts a number that a 32-bit float holds exactly, but not `NaN`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Float32(0.5));
 * invariant(!is.Float32(0.1));
 * ```
 */
export const isFloat32: Inexact<Checked<number, "Float32">> =
  /* @__PURE__ */ numbers(
    "Float32",
    (x) => Math.fround(x) === x,
  );

/**
 * Accepts a safe integer that is not negative.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ValidLength(0));
 * invariant(!is.ValidLength(-1));
 * ```
 */
export const isValidLength: Inexact<
  Checked<number, "ValidLength" | "Integer">
> = /* @__PURE__ */ integers("ValidLength", 0, 9007199254740991);

/**
 * Accepts a port number: an integer from 0 to 65535.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Port(8080));
 * invariant(!is.Port(65536));
 * ```
 */
export const isPort: Inexact<Checked<number, "Port" | "Integer">> =
  /* @__PURE__ */ integers(
    "Port",
    0,
    65535,
  );
