import type { Guard, Part, Parts } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import { hasOptional } from "../../as/optional.ts";
import { needGuards } from "../logic/_members.ts";
import { buildTuple } from "./_tuple.ts";
import type {
  ParametersType,
  RestInput,
  TupleInput,
  TupleType,
} from "./_types.ts";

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
  rest?: undefined,
): Guard<
  ParametersType<L, TupleType<L>>,
  Parts<L>,
  ParametersType<L, TupleInput<L>>
>;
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
  R extends Predicate<readonly unknown[]>,
>(
  guards: L,
  rest: R,
): Guard<
  [...ParametersType<L, TupleType<L>>, ...PredicateType<R>],
  Parts<L> | Part<R>,
  [...ParametersType<L, TupleInput<L>>, ...RestInput<R>]
>;
/**
 * With a guard for the rest that may be `undefined`, there may be no rest.
 */
export function isParametersOf<
  const L extends readonly AnyGuard[],
  R extends Predicate<readonly unknown[]>,
>(
  guards: L,
  rest: R | undefined,
): Guard<
  [...ParametersType<L, TupleType<L>>, ...PredicateType<R>[number][]],
  L[number] | R | InexactMark,
  [...ParametersType<L, TupleInput<L>>, ...RestInput<R>[number][]]
>;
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
