import type { Conversion, From } from "../_core/guard/conversion.ts";
import { needPart } from "../_core/guard/part.ts";
import type { Node } from "../_core/plan/plan.ts";
import type { Planner } from "../_core/plan/planner.ts";
import type { InputOf } from "../_core/types/input.ts";
import type { AnyGuard, PredicateType } from "../_core/types/predicate.ts";
import { fromCallerOf } from "./_call.ts";
import { converting } from "./_convert.ts";
import { lowerFrom } from "./nodes/_from.ts";
import type { SentAs } from "./_marks.ts";
import { sharesConversions } from "./nodes/_functions.ts";
import { track } from "./nodes/_tracked.ts";

/**
 * Has `parse` read the value by `source`, call `convert(value, no)`, and parse
 * the result by the guard; `no(reason)` refuses.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isMoment = as.From(is.ValidDate, is.Integer, (seconds) => new Date(seconds * 1000));
 * assertEquals(parse(60, isMoment), new Date("1970-01-01T00:01:00Z"));
 * ```
 */
export function asFrom<P extends AnyGuard, S extends AnyGuard>(
  guard: P,
  source: S,
  convert: (
    value: PredicateType<S>,
    no: (reason?: string) => unknown,
  ) => unknown,
): SentAs<P, InputOf<S>> {
  needPart(source, "From source");
  return converting("From", guard, {
    is: "from",
    source,
    convert: fromCallerOf(convert),
    lower,
  });
}

/** Only where an object may be converted twice are the copies noted, as that takes time. */
function lower(this: Conversion, guard: AnyGuard, planner: Planner): Node {
  const { from, nullIsAbsent } = planner;
  const isTracked = !planner.track && sharesConversions(this as From, guard);
  const own = isTracked ? planner.for({ from, nullIsAbsent, track }) : planner;
  return lowerFrom.call(this, guard, own);
}
