import type { Wording } from "../../_core/explain/fault.ts";
import type { Step } from "../../_core/explain/step.ts";
import { need } from "../../_core/guard/need.ts";
import { isMessage, needOptions } from "../../_core/guard/options.ts";
import { needPart } from "../../_core/guard/part.ts";
import type { Flat } from "../../_core/types/flat.ts";
import type { Guard } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import { neededOf, type NeedsOption, seeingOnly } from "./_needs.ts";
import {
  buildRefinement,
  CUSTOM_EXPECTED,
  customFault,
  isPath,
} from "./_refinement.ts";

/**
 * A fault that the function of `is.RefineBy` has found.
 *
 * ```ts
 * import type { RefineFault } from "@proven/is";
 *
 * const fault: RefineFault = { path: ["seats", 2], message: "Is taken" };
 * ```
 */
export interface RefineFault {
  /** The keys that lead to it; none for the value itself. */
  path?: readonly PropertyKey[] | undefined;
  /** The whole message, as for `as.Message`. */
  message: string | Wording;
}

function isFault(fault: RefineFault | undefined): boolean {
  return isMessage(fault?.message) && isPath(fault!.path ?? []);
}

/**
 * Accepts an object that passes the guard, and in which `find` lists no fault;
 * that sees only the fields that it `needs`, once those have passed.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isTrip = is.ObjectOf({ name: is.String, from: is.Number, to: is.Number });
 * const guard = is.RefineBy(isTrip, ({ from, to }) =>
 *   from <= to ? [] : [{ path: ["to"], message: "Ends too soon" }], { needs: ["from", "to"] });
 * invariant(!guard({ name: "Oslo", from: 2, to: 1 }));
 * ```
 */
export function isRefineBy<
  P extends AnyGuard,
  K extends keyof PredicateType<P>,
>(
  guard: P,
  find: (x: Flat<Pick<PredicateType<P>, NoInfer<K>>>) => Iterable<RefineFault>,
  options: NeedsOption<K>,
): Guard<PredicateType<P>, P | InexactMark, InputOf<P>>;
/**
 * Accepts a value that passes the guard, and in which `find` lists no fault as
 * `{ path, message }`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isRising = is.RefineBy(is.ArrayOf(is.Number), (list) =>
 *   list.flatMap((n, i) => n < list[i - 1] ? [{ path: [i], message: "Must not fall" }] : []));
 * invariant(isRising([1, 2]) && !isRising([2, 1]));
 * ```
 */
export function isRefineBy<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
  find: (x: PredicateType<P>) => Iterable<RefineFault>,
): Guard<PredicateType<P>, P | InexactMark, InputOf<P>>;
export function isRefineBy(
  guard: AnyGuard,
  find: (x: never) => Iterable<RefineFault>,
  given: { needs?: readonly PropertyKey[] | undefined } | number = {},
): AnyGuard {
  const kind = "RefineBy";
  needPart(guard, kind);
  need(typeof find === "function", kind, "a function to find faults with");
  // `finders.reduce(is.RefineBy, guard)` gives an index for the options.
  const options = needOptions(kind, typeof given === "number" ? {} : given, {
      needs: isPath,
    }),
    { needs } = options;
  const ofWhole = find as (x: unknown) => Iterable<RefineFault>;
  const run = needs ? seeingOnly(needs, ofWhole) : ofWhole;
  function explain(x: unknown): Step[] {
    const found = run(x);
    // Neither a promise nor a verdict may pass for a list of no faults.
    const faults = typeof found === "object" && found?.[Symbol.iterator] &&
      [...found];
    need(
      faults && faults.every(isFault),
      kind,
      "a list of { path, message }, from a function that is not async",
    );
    return faults.map(({ path = [], message }) =>
      customFault(x, path, message)
    );
  }
  function faultsOf(x: unknown): Step[] | undefined {
    const faults = explain(x);
    return faults.length ? faults : undefined;
  }
  return buildRefinement(
    {
      kind,
      args: needs ? [guard, find, options] : [guard, find],
      expected: CUSTOM_EXPECTED,
    },
    {
      inner: guard,
      test: (x) => !faultsOf(x),
      faultsOf,
      needs: needs && neededOf(kind, guard, needs),
    },
    explain,
  );
}
