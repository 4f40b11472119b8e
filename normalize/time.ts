import { subset } from "../_core/guard/leaf.ts";
import { need } from "../_core/guard/need.ts";
import { needOptions } from "../_core/guard/options.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { isIsoDate } from "../is/format/time.ts";
import { type Bounds, boundsText } from "../is/value/_bounds.ts";
import { format } from "../is/value/_format.ts";
import { isString } from "../is/value/primitives.ts";
import { accept } from "./_accept.ts";

/** @internal */
type TimeTemplate = "hh:mm" | "hh:mm:ss";

/** @internal */
interface TimeOptions extends Bounds<string> {
  /** The spellings to allow; by default all. */
  templates?: readonly TimeTemplate[] | undefined;
}

const TIMES = ["hh:mm", "hh:mm:ss"];
const DATES = ["YYYY-MM-DD", "YYYY-MM-DD hh:mm", "YYYY-MM-DD hh:mm:ss"];

const isClock = (x: unknown): boolean =>
  isString(x) && /^([01]\d|2[0-3])(:[0-5]\d){1,2}$/.test(x);
const withSeconds = (clock: string): string => (clock + ":00").slice(0, 8);

/** A guard for the strings that pass `test` and have as many colons as one of `templates`. */
function spelled(
  name: string,
  all: string[],
  templates: readonly string[] = all,
  test: (x: string) => boolean,
): AnyGuard {
  need(
    Array.isArray(templates) && templates.length &&
      templates.every((template) => all.includes(template)),
    name,
    "templates among " + all.join(", "),
  );
  const parts = (text: string): number => text.split(":").length;
  return format(
    name,
    (x) =>
      test(x) && templates.some((template) => parts(template) === parts(x)),
    templates.join(" or "),
  );
}

/**
 * Returns a real day, with or without a time, as `YYYY-MM-DD hh:mm:ss`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Date("2024-02-29 08:30"), "2024-02-29 08:30:00");
 * ```
 */
export function normalizeDate(
  x: unknown,
  templates?: readonly ("YYYY-MM-DD" | `YYYY-MM-DD ${TimeTemplate}`)[],
): string {
  const guard = spelled(
    "normalize.Date",
    DATES,
    templates,
    (x) =>
      isIsoDate(x.slice(0, 10)) &&
      (x.length === 10 || x[10] === " " && isClock(x.slice(11))),
  );
  const text = accept(normalizeDate, x, guard);
  return text + " 00:00:00".slice(text.length - 10);
}

/**
 * Returns a time of day within the bounds as `hh:mm:ss`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Time("08:30", { min: "08:00" }), "08:30:00");
 * ```
 */
export function normalizeTime(x: unknown, options: TimeOptions = {}): string {
  const name = "normalize.Time";
  const { templates, ...given } = needOptions(name, options, {
    min: isClock,
    max: isClock,
    gt: isClock,
    lt: isClock,
    templates: Array.isArray,
  });
  const bounds = Object.fromEntries(
    Object.entries(given).map(([key, clock]) => [key, withSeconds(clock!)]),
  );
  const expected = "time" + boundsText(name, bounds, "", "24");
  const { min = "", max = "24", gt = "", lt = "24" } = bounds;
  const within = (x: string): boolean =>
    x >= min && x <= max && x > gt && x < lt;
  const clock = accept(
    normalizeTime,
    x,
    spelled(name, TIMES, templates, isClock),
  );
  return withSeconds(
    accept(
      normalizeTime,
      clock,
      subset(name, [isString], (x) => within(withSeconds(x)), {
        expected,
        breach: { code: "out_of_range" },
      }),
    ),
  );
}

function secondsOf(duration: string): number {
  const [hours, minutes, seconds = 0] = duration.split(":").map((part) =>
    Math.abs(+part)
  );
  const total = hours! * 3600 + minutes! * 60 + seconds;
  // Not `-total`, which makes -0.
  return duration[0] === "-" ? 0 - total : total;
}

/**
 * Returns the seconds in `hh:mm` or `hh:mm:ss`, which may have a sign and any
 * hours.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Duration("-01:30"), -5400);
 * ```
 */
export function normalizeDuration(
  x: unknown,
  templates?: readonly TimeTemplate[],
): number {
  const guard = spelled(
    "normalize.Duration",
    TIMES,
    templates,
    (x) =>
      /^[+-]?\d+(:[0-5]\d){1,2}$/.test(x) && Number.isSafeInteger(secondsOf(x)),
  );
  return secondsOf(accept(normalizeDuration, x, guard));
}
