import { need } from "../../_core/guard/need.ts";
import type { Guard, Part, Parts } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import { needGuards } from "../logic/_members.ts";
import { buildTuple } from "./_tuple.ts";
import type { RestInput, TupleInput, TupleType } from "./_types.ts";

/**
 * Accepts an array with one item for each guard, in order.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.TupleOf([is.String, is.Number]);
 * invariant(guard(["a", 1]));
 * invariant(!guard(["a", 1, 2]));
 * ```
 */
export function isTupleOf<const L extends readonly AnyGuard[]>(
  guards: L,
  rest?: undefined,
): Guard<TupleType<L>, Parts<L>, TupleInput<L>>;
/**
 * Accepts those items followed by more that an array guard accepts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.TupleOf([is.String], is.ArrayOf(is.Number));
 * invariant(guard(["a", 1, 2]));
 * invariant(!guard([1]));
 * ```
 */
export function isTupleOf<
  const L extends readonly AnyGuard[],
  R extends Predicate<readonly unknown[]>,
>(
  head: L,
  rest: R,
  tail?: undefined,
): Guard<
  [...TupleType<L>, ...PredicateType<R>],
  Parts<L> | Part<R>,
  [...TupleInput<L>, ...RestInput<R>]
>;
/**
 * With a guard for the rest that may be `undefined`, there may be no rest.
 */
export function isTupleOf<
  const L extends readonly AnyGuard[],
  R extends Predicate<readonly unknown[]>,
>(
  head: L,
  rest: R | undefined,
): Guard<
  [...TupleType<L>, ...PredicateType<R>[number][]],
  L[number] | R | InexactMark,
  [...TupleInput<L>, ...RestInput<R>[number][]]
>;
/**
 * Accepts items that an array guard accepts, followed by fixed ones.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.TupleOf(is.ArrayOf(is.Number), [is.String]);
 * invariant(guard([1, 2, "a"]));
 * invariant(!guard([1]));
 * ```
 */
export function isTupleOf<
  R extends Predicate<readonly unknown[]>,
  const L extends readonly AnyGuard[],
>(
  rest: R,
  tail: L,
): Guard<
  [...PredicateType<R>, ...TupleType<L>],
  Parts<L> | Part<R>,
  [...RestInput<R>, ...TupleInput<L>]
>;
/**
 * Accepts fixed items at both ends, and between them what an array guard
 * accepts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.TupleOf([is.String], is.ArrayOf(is.Number), [is.Null]);
 * invariant(guard(["a", 1, null]));
 * invariant(!guard(["a"]));
 * ```
 */
export function isTupleOf<
  const H extends readonly AnyGuard[],
  R extends Predicate<readonly unknown[]>,
  const L extends readonly AnyGuard[],
>(
  head: H,
  rest: R,
  tail: L,
): Guard<
  [...TupleType<H>, ...PredicateType<R>, ...TupleType<L>],
  Parts<H> | Part<R> | Parts<L>,
  [...TupleInput<H>, ...RestInput<R>, ...TupleInput<L>]
>;
export function isTupleOf(...given: unknown[]): AnyGuard {
  const kind = "TupleOf";
  const [first, rest, last = []] = typeof given[0] === "function"
    ? [[], given[0], given[1] ?? null]
    : given;
  const head = needGuards(first, kind), tail = needGuards(last, kind);
  need(rest !== undefined || !tail.length, kind, "a guard for the rest");
  const args = given.map((arg) => Array.isArray(arg) ? [...arg] : arg);
  return buildTuple(kind, args, {
    head,
    required: head.length,
    rest: rest as AnyGuard | undefined,
    tail,
  });
}
