import type { Rule } from "../../_core/explain/fault.ts";
import type { TextConverter } from "../../_core/plan/slot.ts";
import { DATE, DATE_TIME, LOCAL_TIME } from "../../is/format/_patterns.ts";
import type { Want } from "./_wants.ts";

/** How a text is read as one kind of value. */
interface Reading {
  convert: TextConverter;
  rule: Rule;
  /** What a trimmed text that stands for nothing would have to be. */
  wanted(text: string): string;
}

const DECIMAL = /^([+-]?)(?:(\d+)(?:\.(\d*))?|\.(\d+))(?:[eE]([+-]?\d+))?$/;

/** A few characters must not be able to ask for a huge bigint. */
const MAX_EXPONENT = 1000;

/** Engines throw on a bigint past a size of their own, Bun's at some 300,000 digits. */
const MAX_DIGITS = 100_000;

function decimalWanted(text: string): string {
  return "a number in decimal notation" +
    (text.includes(",") ? ", with no comma" : "");
}

/** The number in `text` as its sign, its digits with no zero at either end, and the power of ten of the last. */
function digitsOf(
  text: string,
):
  | { sign: string; digits: string; power: number }
  | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign = "", whole = "", after, alone, exponent] = match;
  const fraction = after ?? alone ?? "", all = whole + fraction;
  let end = all.length;
  while (all[end - 1] === "0") end--;
  const digits = all.slice(0, end).replace(/^0+/, "");
  const power = digits
    ? +(exponent ?? 0) - fraction.length + all.length - end
    : 0;
  return { sign, digits, power };
}

function toNumber(text: string): number | undefined {
  const value = +text, first = text.charCodeAt(0);
  // All else that passes for a number is blank, or starts as `0x` and `Infinity` do.
  const startsWithDigit = first >= 49 && first <= 57;
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER &&
      (startsWithDigit || DECIMAL.test(text.trim()))
    ? value
    : undefined;
}

function numberWanted(text: string): string {
  return DECIMAL.test(text)
    ? "a number that is not too large to be exact"
    : decimalWanted(text);
}

/** The bigint in a trimmed text, or else what that would have to be. */
function bigintOrWanted(text: string): bigint | string {
  const parts = digitsOf(text);
  if (!parts) return decimalWanted(text);
  const { sign, digits, power } = parts;
  if (power < 0) return "a whole number";
  if (power > text.length + MAX_EXPONENT) {
    return "a number with a smaller exponent";
  }
  if (digits.length + power > MAX_DIGITS) return "a number with fewer digits";
  return BigInt(sign + (digits || "0") + "0".repeat(power));
}

function toBigint(text: string): bigint | undefined {
  const value = bigintOrWanted(text.trim());
  return typeof value === "bigint" ? value : undefined;
}

function booleanOf(word: string): boolean | undefined {
  switch (word) {
    case "true":
    case "on":
    case "1":
    case "yes":
      return true;
    case "false":
    case "off":
    case "0":
    case "no":
      return false;
  }
}

function toBoolean(text: string): boolean | undefined {
  return booleanOf(text) ?? booleanOf(text.trim().toLowerCase());
}

/** What keeps a text from being a date. */
function dateWanted(text: string): string {
  const day = text.slice(0, 10), time = text.slice(11);
  if (!/^\d{4}-\d\d-\d\d$/.test(day)) {
    return "an RFC 3339 date (YYYY-MM-DD) or date-time";
  }
  if (!DATE.test(day)) return "a date that exists in the calendar";
  if (LOCAL_TIME.test(time)) {
    return "a date-time with an offset, such as Z or +01:00";
  }
  return DATE_TIME.test(text)
    ? "a date-time with no leap second"
    : "an RFC 3339 date-time (YYYY-MM-DDThh:mm:ssZ)";
}

function toDate(given: string): Date | undefined {
  const text = given.trim();
  const isDate = text.length === 10
    ? DATE.test(text)
    : DATE_TIME.test(text) && text[17] !== "6";
  return isDate ? new Date(text.toUpperCase()) : undefined;
}

/** In the order in which they are tried. */
const READINGS: [Want, Reading][] = [
  ["number", { convert: toNumber, rule: "number_text", wanted: numberWanted }],
  ["bigint", {
    convert: toBigint,
    rule: "number_text",
    wanted: (text) => `${bigintOrWanted(text)}`,
  }],
  ["boolean", {
    convert: toBoolean,
    rule: "boolean_text",
    wanted: () => "a boolean: true, false, 1, 0, yes, no, on or off",
  }],
  ["date", { convert: toDate, rule: "date_text", wanted: dateWanted }],
];

/** The readings for those of `wants` that a text can stand for. */
export function readingsOf(wants: readonly Want[]): Reading[] {
  return READINGS.flatMap(([want, reading]) =>
    wants.includes(want) ? reading : []
  );
}
