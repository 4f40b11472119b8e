import type { Guard } from "../../_core/types/inexact.ts";
import type { AnyGuard, PredicateType } from "../../_core/types/predicate.ts";
import type { OptionalMark } from "../../as/_marks.ts";
import { hasOptional } from "../../as/optional.ts";
import { needGuards } from "../logic/_members.ts";
import { buildTuple } from "./_tuple.ts";
import type { RestGuard, TupleType } from "./tuple_of.ts";

/**
 * The tuple type of `L`, with its trailing optional guards as optional items.
 * @internal
 */
type ParametersType<L extends readonly unknown[]> = L extends
  readonly [...infer Init, infer Last extends OptionalMark]
  ? [...ParametersType<Init>, PredicateType<Last>?]
  : TupleType<L>;

/**
 * Accepts a list of arguments: a tuple whose trailing optional members may be
 * absent.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const guard = is.ParametersOf([is.String, as.Optional(is.Number)]);
 * invariant(guard(["a"]));
 * invariant(!guard([]));
 * ```
 */
export function isParametersOf<const L extends readonly AnyGuard[]>(
  guards: L,
): Guard<ParametersType<L>, L[number]>;
/**
 * Accepts such a list followed by more arguments that an array guard accepts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ParametersOf([is.String], is.ArrayOf(is.Number));
 * invariant(guard(["a", 1, 2]));
 * invariant(!guard(["a", "b"]));
 * ```
 */
export function isParametersOf<
  const L extends readonly AnyGuard[],
  R extends RestGuard,
>(
  guards: L,
  rest: R,
): Guard<[...ParametersType<L>, ...PredicateType<R>], L[number] | R>;
export function isParametersOf(
  guards: readonly AnyGuard[],
  rest?: AnyGuard,
): AnyGuard {
  const head = needGuards(guards, "ParametersOf");
  let required = head.length;
  while (required && hasOptional(head[required - 1]!)) required--;
  return buildTuple("ParametersOf", rest ? [head, rest] : [head], {
    head,
    required,
    rest,
    tail: [],
  });
}
