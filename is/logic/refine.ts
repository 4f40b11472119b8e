import { checkOf, need } from "../../_core/guard/build.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import type { Guard } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";

/**
 * Accepts a value that passes the guard and then a narrowing `test`; `expected`
 * is the text for its issue.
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
  expected?: string,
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
  expected?: string,
): Guard<PredicateType<P>, P | InexactMark, InputOf<P>>;
export function isRefine(
  guard: AnyGuard,
  test: (x: unknown) => boolean,
  expected = "a value that passes a custom test",
): AnyGuard {
  const check = checkOf(guard, "Refine");
  need(typeof test === "function", "Refine", "a function to test with");
  need(
    typeof expected === "string",
    "Refine",
    "a text for the issue",
  );
  return buildNamed((x) => {
    if (!check(x)) return false;
    const verdict: unknown = test(x);
    // A promise is truthy, so an async test would pass everything.
    need(
      !(verdict instanceof Promise),
      "Refine",
      "a test that is not async",
    );
    return !!verdict;
  }, {
    kind: "Refine",
    args: [guard, test, expected],
    inner: guard,
    code: "custom",
    expected,
  }, [guard]);
}
