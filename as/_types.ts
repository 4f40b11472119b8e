import type { PredicateType } from "../_core/types/predicate.ts";
import type { Settled } from "../_core/types/settled.ts";

/**
 * The default for a guard `P`: a value, or a function that makes one.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { DefaultValue } from "@proven/is";
 *
 * const now: DefaultValue<typeof is.Date> = () => new Date();
 * ```
 */
export type DefaultValue<P> =
  | PredicateType<P>
  | (() => PredicateType<P> | Hint<P>);

/**
 * `never` once `P` is known. The compiler reads a function before that, and
 * would widen `() => "a"` to `() => string`.
 * @internal
 */
type Hint<P> = Settled<P, never, Literal>;

/** @internal */
type Literal = "" | 0 | 0n | true | [Literal] | Literal[] | {
  [key: string]: Literal;
};
