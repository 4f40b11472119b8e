import { expectedOf } from "../../_core/guard/expected.ts";
import { safeLeaf, subset } from "../../_core/guard/leaf.ts";
import { partOf } from "../../_core/guard/part.ts";
import { builtin } from "../../_core/reflect/builtin.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { AnyGuard, Predicate } from "../../_core/types/predicate.ts";

type Test = (x: unknown) => boolean;

/** The time of a `Date` of this realm that has the built-in `getTime`. Any other value needs the whole test. */
function ordinaryTime(x: unknown): number | undefined {
  try {
    if (!(x instanceof Date)) return undefined;
    const { getTime } = Date.prototype;
    return x.getTime === getTime ? getTime.call(x) : undefined;
  } catch {
    return undefined;
  }
}

/** The guard `whole`, with a check that takes a shorter way to the same verdicts. */
function withCheck<G>(whole: AnyGuard, shorten: (whole: Test) => Test): G {
  const part = partOf(whole);
  return safeLeaf(part.kind, shorten(whole), expectedOf(part), {
    form: part.form,
  });
}

/**
 * Accepts a `Date`, valid or not.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Date(new Date(NaN)));
 * invariant(!is.Date(Date.now()));
 * ```
 */
export const isDate: Predicate<Date> = /* @__PURE__ */ withCheck(
  /* @__PURE__ */ builtin("Date", (scope) => scope.Date, "getTime"),
  (isAnyDate) => (x) => ordinaryTime(x) !== undefined || isAnyDate(x),
);

/**
 * Accepts a `Date` that holds a time.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ValidDate(new Date()));
 * invariant(!is.ValidDate(new Date(NaN)));
 * ```
 */
export const isValidDate: Inexact<Date> = /* @__PURE__ */ withCheck(
  /* @__PURE__ */ subset(
    "ValidDate",
    [isDate],
    (x) => !Number.isNaN((x.getTime ?? Date.prototype.getTime).call(x)),
    { expected: "valid Date", breach: { code: "invalid_value", rule: "date" } },
  ),
  (isAnyValidDate) => (x) => {
    const time = ordinaryTime(x);
    return time === undefined ? isAnyValidDate(x) : !Number.isNaN(time);
  },
);
