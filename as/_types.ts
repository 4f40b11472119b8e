import type { InputOf } from "../_core/types/input.ts";
import type { PredicateType } from "../_core/types/predicate.ts";
import type { Settled } from "../_core/types/settled.ts";
import type { Brand } from "./brand.ts";

/**
 * The default for a guard `P`: a value, or a function of `Given` that makes
 * one.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { DefaultValue } from "@proven/is";
 *
 * const now: DefaultValue<typeof is.Date> = () => new Date();
 * ```
 * @ignore
 */
export type DefaultValue<P, Given extends unknown[] = []> =
  | PredicateType<P>
  | UnfilledOf<P>
  | ((...given: Given) => PredicateType<P> | UnfilledOf<P> | Hint<P>);

/**
 * What the function of `as.Mapped` must return for the result guard `R`. The
 * check by that gives the value its brand.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { MappedValue } from "@proven/is";
 *
 * const length: MappedValue<typeof is.Integer> = 3;
 * ```
 * @ignore
 */
export type MappedValue<R> = Unbranded<PredicateType<R>> | Hint<R>;

/** @internal */
type Unbranded<T> = T extends Brand<infer Name>
  ? T extends Brand<Name> & infer Plain ? Plain : T
  : T;

/** @internal */
type UnfilledOf<P> = P extends { readonly "~input": unknown }
  ? Unfilled<PredicateType<P>, InputOf<P>>
  : never;

/**
 * A finished `T` that may lack each key which `Input`, the type that it is
 * parsed from, lacks for a default.
 *
 * ```ts
 * import type { Unfilled } from "@proven/is";
 *
 * const server: Unfilled<{ port: number }, { port?: string }> = {};
 * ```
 * @ignore
 */
export type Unfilled<T, Input> = T extends readonly unknown[] ? {
    [I in keyof T]: Unfilled<T[I], Extract<Input, readonly unknown[]>[number]>;
  }
  : T extends Record<string, unknown>
    ? UnfilledObject<T, Extract<Input, Record<string, unknown>>>
  : T;

/** @internal */
type UnfilledObject<T, Input> = Input extends unknown
  ? keyof T extends keyof Input ?
      & { [K in keyof Pick<Input, keyof T>]: Unfilled<T[K], Input[K]> }
      & Record<never, 0>
  : T
  : never;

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
