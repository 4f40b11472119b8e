import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { format } from "../value/_format.ts";
import {
  ANY_SECOND,
  DATE,
  DATE_TIME,
  DAY,
  FRACTION_AND_OFFSET,
  HOUR_AND_MINUTE,
  LOCAL_SECOND,
  LOCAL_TIME,
  SECOND,
  whole,
} from "./_patterns.ts";

const TIME: RegExp = /* @__PURE__ */ whole(
  HOUR_AND_MINUTE,
  ANY_SECOND,
  FRACTION_AND_OFFSET,
);

function minutesOf(clock: string): number {
  return +clock.slice(0, 2) * 60 + +clock.slice(3, 5);
}

/** A leap second ends a day in UTC and, where the `date` is known, a month. */
function isLeapSecond(time: string, date?: string): boolean {
  const offset = /z/i.test(time) ? 0 : minutesOf(time.slice(-5));
  const utc = minutesOf(time) + (time.includes("-") ? offset : -offset);
  if (utc !== 1439 && utc !== -1) return false;
  if (!date) return true;
  const day = +date.slice(8);
  // By the clock of an eastern zone, the next month has begun.
  return utc < 0
    ? day === 1
    : day > 27 && !DATE.test(date.slice(0, 8) + (day + 1));
}

function isTimeText(x: string): boolean {
  return TIME.test(x) && (x[6] !== "6" || isLeapSecond(x));
}

function lacksOffset(what: string): { expected: string } {
  return {
    expected: `a ${what} with seconds and a time zone offset`,
  };
}

function isDateTimeText(x: string): boolean {
  return DATE_TIME.test(x) &&
    (x[17] !== "6" || isLeapSecond(x.slice(11), x.slice(0, 10)));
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
  /* @__PURE__ */ format("IsoDate", DATE, "RFC 3339 date", { rule: "date" });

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
  /* @__PURE__ */ format("IsoTime", isTimeText, "RFC 3339 time", {
    rule: "time",
    detailOf: (x) => LOCAL_TIME.test(x) ? lacksOffset("time") : undefined,
  });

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
  /* @__PURE__ */ format("IsoDateTime", isDateTimeText, "RFC 3339 date-time", {
    rule: "date_time",
    detailOf: (x) => isLocalDateTime(x) ? lacksOffset("date-time") : undefined,
  });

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
    /^P(?:\d+W|(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?|T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))$/i,
    "RFC 3339 duration",
  );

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
  /* @__PURE__ */ whole(DAY, "T", HOUR_AND_MINUTE, SECOND, "\\.\\d{3}Z"),
  "YYYY-MM-DDThh:mm:ss.sssZ",
  { rule: "date_time" },
);

/**
 * Accepts what HTML's `datetime-local` input sends: a real day and a time, with
 * no offset and with or without seconds.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.LocalDateTime("2031-04-03T09:30"));
 * ```
 */
export const isLocalDateTime: Inexact<Checked<string, "LocalDateTime">> =
  /* @__PURE__ */ format(
    "LocalDateTime",
    // HTML's years may be longer. Their last four digits tell a leap year.
    /* @__PURE__ */ whole("\\d*", DAY, "T", HOUR_AND_MINUTE, LOCAL_SECOND),
    "local date and time",
    { rule: "date_time" },
  );

/**
 * Accepts what HTML's `time` input sends: a time with no offset, with or
 * without seconds.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.LocalTime("09:30"));
 * ```
 */
export const isLocalTime: Inexact<Checked<string, "LocalTime">> =
  /* @__PURE__ */ format(
    "LocalTime",
    LOCAL_TIME,
    "local time",
    { rule: "time" },
  );
