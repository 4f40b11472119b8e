import type { Wording } from "../../_core/explain/fault.ts";
import type { Step } from "../../_core/explain/step.ts";
import { need } from "../../_core/guard/need.ts";
import { isMessage } from "../../_core/guard/options.ts";
import { needPart } from "../../_core/guard/part.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { Guard } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type { Predicate, PredicateType } from "../../_core/types/predicate.ts";
import {
  type Needed,
  neededOf,
  type NeedsOption,
  seeingOnly,
} from "./_needs.ts";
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
 * Accepts a value that passes the guard, and in which `find` lists no fault as
 * `{ path, message }`. With `{ needs }`, `find` sees only those fields of an
 * object, once they have passed.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isRising = is.RefineBy(is.ArrayOf(is.Number), (list) =>
 *   list.flatMap((n, i) => n < list[i - 1] ? [{ path: [i], message: "Must not fall" }] : []));
 * invariant(isRising([1, 2]) && !isRising([2, 1]));
 * ```
 */
export function isRefineBy<
  T,
  P extends Predicate<T> = Predicate<T>,
  K extends keyof PredicateType<P> = never,
>(
  guard: P,
  find: (x: Needed<PredicateType<P>, NoInfer<K>>) => Iterable<RefineFault>,
  // `finders.reduce(is.RefineBy, guard)` gives an index here.
  options?: NeedsOption<K> | number,
): Guard<PredicateType<P>, P | InexactMark, InputOf<P>> {
  const kind = "RefineBy";
  needPart(guard, kind);
  need(typeof find === "function", kind, "a function to find faults with");
  const needs = peek(options, "needs") as readonly PropertyKey[] | undefined;
  const needed = needs === undefined ? needs : neededOf(kind, guard, needs);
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
      args: needs ? [guard, find, { needs }] : [guard, find],
      expected: CUSTOM_EXPECTED,
    },
    {
      inner: guard,
      test: (x) => !faultsOf(x),
      faultsOf,
      needs: needed,
    },
    explain,
  ) as never;
}
