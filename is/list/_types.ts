import type { IsUnion } from "../../_core/types/certain.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { Inexact, InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type { PredicateType } from "../../_core/types/predicate.ts";
import type { Settled } from "../../_core/types/settled.ts";
import type { OptionalMark } from "../../as/_marks.ts";

/**
 * The tuple type that a list of guards proves.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { TupleType } from "@proven/is";
 *
 * const pair: TupleType<[typeof is.Null, typeof is.Number]> = [null, 1];
 * ```
 * @ignore
 */
export type TupleType<L> = { -readonly [I in keyof L]: PredicateType<L[I]> };

/**
 * The tuple type that a list of guards is parsed from.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { TupleInput } from "@proven/is";
 *
 * const pair: TupleInput<[typeof is.Null, typeof is.Number]> = [null, 1];
 * ```
 * @ignore
 */
export type TupleInput<L> = { -readonly [I in keyof L]: InputOf<L[I]> };

/**
 * The items `T` of the guards `L`, optional where the trailing guards are.
 *
 * ```ts
 * import { as, is } from "@proven/is";
 * import type { ParametersType } from "@proven/is";
 *
 * const isAge = as.Optional(is.Number);
 * const none: ParametersType<[typeof isAge], [number]> = [];
 * ```
 * @ignore
 */
export type ParametersType<L, T extends readonly unknown[]> = [L, T] extends [
  readonly [...infer Guards, OptionalMark],
  readonly [...infer Items, infer Last],
] ? [...ParametersType<Guards, Items>, Last?]
  : T;

/**
 * The items that the array guard `R` is parsed from.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { RestInput } from "@proven/is";
 *
 * const rest: RestInput<typeof is.Array> = [1];
 * ```
 * @ignore
 */
export type RestInput<R> = Extract<InputOf<R>, readonly unknown[]>;

/**
 * `N` items of type `T`; past 500, where TypeScript would give up, 500 and a
 * rest.
 *
 * ```ts
 * import type { Repeat } from "@proven/is";
 *
 * const pair: Repeat<number, 2> = [1, 2];
 * ```
 * @ignore
 */
export type Repeat<T, N, Items extends unknown[] = []> = N extends
  Items["length"] ? Items
  : Items["length"] extends 500 ? [...Items, ...T[]]
  : Repeat<T, N, [...Items, T]>;

/**
 * A guard for `N` items that `P` accepts, which is exact only if the types show
 * the length.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { UniformGuard } from "@proven/is";
 *
 * const isPair: UniformGuard<typeof is.Number, 2> = is.UniformTupleOf(
 *   2,
 *   is.Number,
 * );
 * ```
 * @ignore
 */
export type UniformGuard<P, N> = Settled<
  N,
  number extends N ? Guard<PredicateType<P>[], P | InexactMark, InputOf<P>[]>
    : Guard<
      Repeat<PredicateType<P>, N>,
      Part<P> | (IsUnion<N> extends true ? InexactMark : never),
      Repeat<InputOf<P>, N>
    >,
  Inexact<PredicateType<P>[]>
>;
