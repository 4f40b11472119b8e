import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { format } from "../value/_subsets.ts";

/** The form of a full-time, before the rule on leap seconds. */
export const TIME =
  /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?([Zz]|[+-]([01]\d|2[0-3]):[0-5]\d)$/;

function daysInMonth(date: string): number {
  const year = +date.slice(0, 4), month = +date.slice(5, 7);
  if (month === 2) return year % (year % 100 ? 4 : 400) ? 28 : 29;
  return 30 + (month + (month >> 3)) % 2;
}

const isDateText = (x: string): boolean =>
  /^\d{4}-(0[1-9]|1[0-2])-(?!00)\d\d$/.test(x) &&
  (x[8]! < "2" || +x.slice(8) <= daysInMonth(x));

const minutesOf = (clock: string): number =>
  +clock.slice(0, 2) * 60 + +clock.slice(3, 5);

/** A leap second ends a day in UTC and, where the `date` is known, a month. */
function isLeapSecond(time: string, date?: string): boolean {
  const offset = /z/i.test(time) ? 0 : minutesOf(time.slice(-5));
  const utc = minutesOf(time) + (time.includes("-") ? offset : -offset);
  return (utc === 1439 || utc === -1) &&
    (!date || +date.slice(8) === (utc < 0 ? 1 : daysInMonth(date)));
}

const isTimeText = (x: string, date?: string): boolean =>
  TIME.test(x) && (x[6] !== "6" || isLeapSecond(x, date));

function isDateTimeText(x: string): boolean {
  const date = x.slice(0, 10);
  return (x[10] === "T" || x[10] === "t") && isDateText(date) &&
    isTimeText(x.slice(11), date);
}

/**
 * Accepts a real calendar day as RFC 3339's full-date.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IsoDate("2024-02-29"));
 * invariant(!is.IsoDate("2023-02-29"));
 * ```
 */
export const isIsoDate: Inexact<Checked<string, "IsoDate">> =
  /* @__PURE__ */ format(
    "IsoDate",
    isDateText,
    "RFC 3339 date",
  );

/**
 * Accepts RFC 3339's full-time, which has seconds and an offset.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IsoTime("23:59:60Z"));
 * invariant(!is.IsoTime("12:00:00"));
 * ```
 */
export const isIsoTime: Inexact<Checked<string, "IsoTime">> =
  /* @__PURE__ */ format(
    "IsoTime",
    isTimeText,
    "RFC 3339 time",
  );

/**
 * Accepts RFC 3339's date-time, with a leap second only where a month ends.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IsoDateTime("2024-05-01T12:00:00+02:00"));
 * invariant(!is.IsoDateTime("2024-05-01 12:00:00Z"));
 * ```
 */
export const isIsoDateTime: Inexact<Checked<string, "IsoDateTime">> =
  /* @__PURE__ */ format(
    "IsoDateTime",
    isDateTimeText,
    "RFC 3339 date-time",
  );

/**
 * Accepts RFC 3339's duration: whole units with none skipped, or weeks alone.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IsoDuration("P1DT12H"));
 * invariant(!is.IsoDuration("P1Y2D"));
 * ```
 */
export const isIsoDuration: Inexact<Checked<string, "IsoDuration">> =
  /* @__PURE__ */ format(
    "IsoDuration",
    /^P(\d+W|(?!$|.*(Y\d+D|H\d+S))(\d+Y)?(\d+M)?(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+S)?)?)$/i,
    "RFC 3339 duration",
  );

/** What sets a timestamp apart from other date-times. */
export const TIMESTAMP = /^.{10}T.{6}[0-5]\d\.\d{3}Z$/;

/**
 * Accepts what `toISOString` prints for the years 0 to 9999.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IsoTimestamp(new Date().toISOString()));
 * invariant(!is.IsoTimestamp("2024-05-01T12:00:00Z"));
 * ```
 */
export const isIsoTimestamp: Inexact<
  Checked<string, "IsoDateTime" | "IsoTimestamp">
> = /* @__PURE__ */ format(
  "IsoTimestamp",
  (x) => TIMESTAMP.test(x) && isDateTimeText(x),
  "YYYY-MM-DDThh:mm:ss.sssZ",
);
