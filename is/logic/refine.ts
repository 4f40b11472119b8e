import type { Wording } from "../../_core/explain/fault.ts";
import type { Step } from "../../_core/explain/step.ts";
import { need } from "../../_core/guard/need.ts";
import { isMessage, needOptions } from "../../_core/guard/options.ts";
import { needPart } from "../../_core/guard/part.ts";
import type { Guard } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import { isString } from "../value/primitives.ts";
import {
  type AmongKeys,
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
 * How `is.Refine` reports a value that fails its test.
 *
 * ```ts
 * import { invariant, is, type RefineOptions, validate } from "@proven/is";
 *
 * const options: RefineOptions = { message: "Ends too soon", path: ["to"] };
 * const isDays = is.ObjectOf({ from: is.Number, to: is.Number });
 * const isSpan = is.Refine(isDays, ({ from, to }) => from <= to, options);
 * const result = validate({ from: 2, to: 1 }, isSpan);
 * invariant(!result.ok && result.issues[0].path[0] === "to");
 * ```
 */
export interface RefineOptions {
  /** The issue's `expected`. */
  expected?: string | undefined;
  /** The issue's whole message, as for `as.Message`. */
  message?: string | Wording | undefined;
  /** The field at which the issue is placed. */
  path?: readonly PropertyKey[] | undefined;
}

type Options = RefineOptions & { needs?: readonly PropertyKey[] | undefined };

/**
 * Accepts an object that passes the guard and `test`, which sees only the
 * fields that it `needs`, and is reported once those have passed.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is, validate } from "@proven/is";
 *
 * const isTrip = is.ObjectOf({ name: is.String, from: is.Number, to: is.Number });
 * const guard = is.Refine(isTrip, ({ from, to }) => from <= to, { needs: ["from", "to"], path: ["to"] });
 * const result = validate({ from: 2, to: 1 }, guard);
 * assertEquals(result.ok || result.issues.map(({ path }) => path), [["name"], ["to"]]);
 * ```
 */
export function isRefine<P, const K>(
  guard: P & AnyGuard,
  test: (x: Needed<PredicateType<P>, NoInfer<K>>) => boolean,
  issue: RefineOptions & NeedsOption<K> & AmongKeys<K, PredicateType<P>>,
): Guard<PredicateType<P>, P | InexactMark, InputOf<P>>;
/**
 * Accepts a value that passes the guard and then a narrowing `test`; `issue` is
 * its `expected`, or `{ expected, message, path }`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.Refine(is.String, (s): s is `#${string}` => s[0] === "#");
 * invariant(guard("#a"));
 * invariant(!guard("a"));
 * ```
 */
export function isRefine<
  T,
  U extends PredicateType<P>,
  P extends Predicate<T> = Predicate<T>,
>(
  guard: P,
  test: (x: PredicateType<P>) => x is U,
  issue?: string | RefineOptions,
): Guard<U, P | InexactMark, InputOf<P>>;
/**
 * Accepts a value that passes the guard and then `test`, as for a rule across
 * fields.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.Refine(is.ObjectOf({ from: is.Number, to: is.Number }), (span) => span.from <= span.to, "from <= to");
 * invariant(guard({ from: 1, to: 2 }));
 * invariant(!guard({ from: 2, to: 1 }));
 * ```
 */
export function isRefine<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
  test: (x: PredicateType<P>) => boolean,
  issue?: string | RefineOptions,
): Guard<PredicateType<P>, P | InexactMark, InputOf<P>>;
export function isRefine(
  guard: AnyGuard,
  test: (x: never) => boolean,
  issue: string | Options = CUSTOM_EXPECTED,
): AnyGuard {
  needPart(guard, "Refine");
  need(typeof test === "function", "Refine", "a function to test with");
  const options = needOptions<Options>(
    "Refine",
    typeof issue === "string" ? { expected: issue } : issue,
    {
      expected: isString,
      message: isMessage,
      path: isPath,
      needs: Array.isArray,
    },
  );
  const { expected = CUSTOM_EXPECTED, message, needs } = options;
  const ofWhole = test as (x: unknown) => unknown;
  const run = needs ? seeingOnly(needs, ofWhole) : ofWhole;
  const path = [...options.path ?? []];
  function passesTest(x: unknown): boolean {
    const verdict = run(x);
    // A promise is truthy, so an async test would pass everything.
    need(!(verdict instanceof Promise), "Refine", "a test that is not async");
    return !!verdict;
  }
  const explain = (x: unknown): Step[] => [
    customFault(x, path, message, expected),
  ];
  const args = [guard, test, typeof issue === "string" ? issue : options];
  return buildRefinement({ kind: "Refine", args, expected }, {
    inner: guard,
    test: passesTest,
    faultsOf: (x) => passesTest(x) ? undefined : explain(x),
    needs: needs && neededOf("Refine", guard, needs),
  }, explain);
}
