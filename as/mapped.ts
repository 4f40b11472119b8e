import { type Description, descriptionOf } from "../_core/guard/description.ts";
import { expectedOf } from "../_core/guard/expected.ts";
import { buildNamed } from "../_core/guard/named.ts";
import { need } from "../_core/guard/need.ts";
import { needPart } from "../_core/guard/part.ts";
import type { Guard, Part } from "../_core/types/guard.ts";
import type { InputMark, InputOf } from "../_core/types/input.ts";
import type { Deciding, ParseOnly } from "../_core/types/parse_only.ts";
import type { AnyGuard, PredicateType } from "../_core/types/predicate.ts";
import { mappedCallerOf } from "./_call.ts";
import { converting } from "./_convert.ts";
import { parseOnly } from "./_parse_only.ts";
import { needSync } from "./_sync.ts";
import type { MappedValue } from "./_types.ts";
import { lowerMapped } from "./nodes/_mapped.ts";

/**
 * Has `parse` read the value by `source` and call `convert(value, no)` once;
 * `no(reason)` refuses. With no guard for the result it is for `parse` alone.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const cents = as.Mapped(is.FiniteNumber, (dollars) => Math.round(dollars * 100));
 * assertEquals(parse({ price: 4.5 }, is.ObjectOf({ price: cents })), { price: 450 });
 * ```
 */
export function asMapped<S extends AnyGuard, T>(
  source: S,
  convert: (value: PredicateType<S>, no: (reason?: string) => never) => T,
): ParseOnly<T, InputOf<S>>;
/**
 * The same with a guard that checks the `result`, and so tells a finished value.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, invariant, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isCents = as.Mapped(is.FiniteNumber, (dollars) => Math.round(dollars * 100), is.Integer);
 * assertEquals(parse(4.5, isCents), 450);
 * invariant(isCents(450) && !isCents(4.5));
 * ```
 */
export function asMapped<S extends AnyGuard, R extends Deciding<unknown>>(
  source: S,
  convert: (
    value: PredicateType<S>,
    no: (reason?: string) => never,
  ) => MappedValue<R>,
  result: R,
): Guard<PredicateType<R>, Part<R> | InputMark<unknown>, InputOf<S>>;
export function asMapped(
  source: AnyGuard,
  convert: (value: unknown, no: (reason?: string) => never) => unknown,
  result?: AnyGuard,
): AnyGuard {
  const kind = "Mapped", { recursion } = needPart(source, "Mapped source");
  const caller = mappedCallerOf(convert);
  needSync(kind, convert);
  // `as.From` takes its function last, and some libraries take it first.
  need(
    !descriptionOf(convert) || descriptionOf(result ?? source),
    kind,
    "a source, a function, and then the result guard",
  );
  const part = result === undefined ? result : needResult(result);
  const finished = buildNamed<AnyGuard>({
    kind,
    args: result ? [source, convert, result] : [source, convert],
    form: {
      is: "opaque",
      custom: !!result,
      source,
      result,
      explain: result && ((value) => [{ guard: result, value }]),
    },
    ...part
      ? { check: (x, context) => part.check(x, context) }
      : parseOnly("as.Mapped", "give it a result guard as its third argument"),
    expected: part ? expectedOf(part) : "a valid value",
    // The containers around it must know that a value may lead back to them.
    recursion,
  }, part && [part]);
  return converting(kind, finished, {
    is: "from",
    isFinal: true,
    source,
    convert: caller.convert,
    caller,
    lower: lowerMapped,
  });
}

function needResult(result: AnyGuard): Description {
  const part = needPart(result, "Mapped result");
  need(!part.parseOnly, "Mapped", "a result guard that is not for parse alone");
  return part;
}
