/**
 * Marks, in the true branch, a value that passed an {@link Inexact} guard.
 *
 * It has one more optional key than the marks of `X`, the type that the value
 * had before. So `X` is assignable to it, but is no subtype of it, and stays
 * whole in the `else` branch.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { Proof } from "@proven/is";
 *
 * const name = "Ada" as string;
 * if (is.Refine(is.String, (s) => s !== "")(name)) {
 *   name satisfies Proof<string>;
 * }
 * ```
 */
export type Proof<X> = {
  /**
   * Exists in types only. A symbol stays clear of index signatures, and a
   * well-known one can be written in the declaration of a spread copy.
   */
  readonly [Symbol.isConcatSpreadable]?: {
    [K in "+" | `${ProofKeys<X>}+`]?: true;
  };
};

/**
 * The keys of the proofs that `X` has: `+`, `++` and so on.
 * @internal
 */
type ProofKeys<X> = X extends unknown
  ? typeof Symbol.isConcatSpreadable extends keyof X
    ? keyof NonNullable<X[typeof Symbol.isConcatSpreadable]> & `+${string}`
  : never
  : never;

/**
 * The members of `T` with a {@link Proof}, which `null` and `undefined` cannot
 * carry.
 *
 * ```ts
 * import type { Marked } from "@proven/is";
 *
 * const name: Marked<string | null> = "Ada";
 * ```
 * @ignore
 */
export type Marked<T> = T extends null | undefined ? T
  : T extends readonly unknown[] ? T & Proof<T> & TupleProof<T>
  : T & Proof<T>;

/**
 * `T`, marked if it has to stay in an `else` branch.
 * @internal
 */
export type Kept<T, InElse> = InElse extends true ? Marked<T> : T;

/**
 * A tuple is a subtype even of a type whose optional keys it lacks, but not of
 * one whose method has fewer parameters.
 * @internal
 */
type TupleProof<T extends readonly unknown[]> = number extends T["length"]
  ? T[number][] extends T ? unknown : { join(): string }
  : { join(): string };
