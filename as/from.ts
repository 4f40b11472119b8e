import type { Converted } from "../_core/guard/conversion.ts";
import { need } from "../_core/guard/need.ts";
import { needPart } from "../_core/guard/part.ts";
import type { InputOf } from "../_core/types/input.ts";
import type { AnyGuard, PredicateType } from "../_core/types/predicate.ts";
import { converting } from "./_convert.ts";
import { lowerFrom } from "./nodes/_from.ts";
import type { SentAs } from "./_marks.ts";

/**
 * Has `parse` read the value by `source`, call `convert(value, no)`, and check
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
  need(typeof convert === "function", "From", "a function to convert with");
  function call(x: unknown): Converted {
    const outcome: Converted = {};
    // It refuses even if the caller forgets to return what it gives.
    function no(reason?: string): void {
      outcome.fault ??= {
        code: "custom",
        expected: "a value that can be converted",
        reason: reason ? `${reason}` : undefined,
      };
    }
    outcome.value = convert(x as never, no);
    need(
      !(outcome.value instanceof Promise),
      "From",
      "a conversion that is not async",
    );
    return outcome;
  }
  return converting("From", guard, {
    is: "from",
    source,
    convert: call,
    lower: lowerFrom,
  });
}
