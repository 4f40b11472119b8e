import type { Chosen } from "./keeping.ts";
import type { Narrowed } from "./narrow.ts";
import type { NonEmptyPart } from "./non_empty.ts";
import type { PredicateType } from "./predicate.ts";
import type { Settled } from "./settled.ts";
import type { FalsyPart, TruthyPart } from "./truthiness.ts";
import type { Without } from "./without.ts";

/**
 * What the verbs make of a value of type `X` that passed the guard `P`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { Passed } from "@proven/is";
 *
 * const name: Passed<string | null, typeof is.String> = "Ada";
 * ```
 * @ignore
 */
export type Passed<X, P> = Settled<
  unknown extends X ? 0 : Outcome<X, P>,
  unknown extends X ? PredicateType<P>
    : OrElse<Outcome<X, P>, PredicateType<P>>,
  X & PredicateType<P>
>;

/** @internal */
type OrElse<Found, T> = [Found] extends [never] ? T : Found;

/**
 * The compiler cannot apply a generic signature in a type, so a guard that has
 * one names its rule.
 * @internal
 */
type Outcome<X, P> = P extends unknown
  ? "~narrows" extends keyof P
    ? ByRule<X, NonNullable<P["~narrows"]>, PredicateType<P>>
  : Narrowed<X, PredicateType<P>>
  : never;

/** @internal */
type ByRule<X, Rule, T> = Rule extends "truthy" ? TruthyPart<X>
  : Rule extends "falsy" ? FalsyPart<X>
  : Rule extends "nonEmpty" ? NonEmptyPart<X>
  : Rule extends { keeping: infer Wide }
    ? "maybe" extends keyof Rule
      ? [Extract<Exclude<X, T>, Wide>] extends [never] ? Narrowed<X, T>
      : Chosen<X, Wide, T, NonNullable<Rule["maybe"]>>
    : [Extract<X, Wide>] extends [never] ? Narrowed<X, T>
    : Extract<X, Wide> | Extract<T, Exclude<X, Wide>>
  : Rule extends { without: infer Excluded; spared: infer Spared }
    ? Without<X, Excluded, Spared>
  : never;
