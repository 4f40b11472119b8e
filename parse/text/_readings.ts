import type { Rule } from "../../_core/explain/fault.ts";
import { DATE, DATE_TIME, LOCAL_TIME } from "../../is/format/_patterns.ts";
import type { Want } from "./_wants.ts";

/** What a text stands for, or what it would have to be to stand for anything. */
export type Reading =
  | { value: unknown; rule?: undefined }
  | { rule: Rule; expected: string };

const DECIMAL = /^([+-]?)(?:(\d+)(?:\.(\d*))?|\.(\d+))(?:[eE]([+-]?\d+))?$/;

/** A few characters must not be able to ask for a huge bigint. */
const MAX_EXPONENT = 1000;

/** Engines throw on a bigint past a size of their own, Bun's at some 300,000 digits. */
const MAX_DIGITS = 100_000;

const BOOLEANS = {
  true: true,
  1: true,
  yes: true,
  on: true,
  false: false,
  0: false,
  no: false,
  off: false,
};

function noNumber(expected: string): Reading {
  return { rule: "number_text", expected };
}

function noDecimal(text: string): Reading {
  return noNumber(
    "a number in decimal notation" +
      (text.includes(",") ? ", with no comma" : ""),
  );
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

function readNumber(text: string): Reading {
  const value = Number(text);
  if (!DECIMAL.test(text)) return noDecimal(text);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER
    ? { value }
    : noNumber("a number that is not too large to be exact");
}

function readBigint(text: string): Reading {
  const parts = digitsOf(text);
  if (!parts) return noDecimal(text);
  const { sign, digits, power } = parts;
  if (power < 0) return noNumber("a whole number");
  if (power > text.length + MAX_EXPONENT) {
    return noNumber("a number with a smaller exponent");
  }
  if (digits.length + power > MAX_DIGITS) {
    return noNumber("a number with fewer digits");
  }
  return { value: BigInt(sign + (digits || "0") + "0".repeat(power)) };
}

function readBoolean(text: string): Reading {
  const word = text.toLowerCase();
  return Object.hasOwn(BOOLEANS, word) ? { value: BOOLEANS[word as "true"] } : {
    rule: "boolean_text",
    expected: "a boolean: true, false, 1, 0, yes, no, on or off",
  };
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

function readDate(text: string): Reading {
  const isDate = text.length === 10
    ? DATE.test(text)
    : DATE_TIME.test(text) && text[17] !== "6";
  return isDate
    ? { value: new Date(text.toUpperCase()) }
    : { rule: "date_text", expected: dateWanted(text) };
}

const READERS = {
  number: readNumber,
  bigint: readBigint,
  boolean: readBoolean,
  date: readDate,
};

const CONVERTED = ["number", "bigint", "boolean", "date"] as const;

/** The functions that convert a trimmed text to those of `wants` that have one, numbers first. */
export function convertersOf(
  wants: readonly Want[],
): ((text: string) => Reading)[] {
  return CONVERTED.filter((want) => wants.includes(want)).map((want) =>
    READERS[want]
  );
}

/** Whether some of `values` differ by more than number and bigint do. */
export function isAmbiguous(values: readonly unknown[]): boolean {
  return values.length > 1 &&
    values.some((value) => typeof value === "boolean");
}

/** The values among some readings. */
export function valuesIn(readings: readonly Reading[]): unknown[] {
  const values = [];
  for (const reading of readings) if (!reading.rule) values.push(reading.value);
  return values;
}
