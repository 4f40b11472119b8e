/**
 * `unknown` if some member of the known type `X` is a `Wide`.
 * @internal
 */
export type Has<X, Wide> = unknown extends X ? never
  : [Extract<X, Wide>] extends [never] ? never
  : unknown;

/**
 * A guard that keeps the members of a typed union that are a `Wide`, and
 * narrows any other value to `T`.
 *
 * ```ts
 * import { is } from "@proven/is";
 *
 * const list = ["a"] as readonly string[] | string;
 * if (is.Array(list)) list satisfies readonly string[];
 * ```
 * @ignore
 */
export interface Keeping<Wide, T> {
  /** Exists in types only, and tells the verbs how to narrow. */
  readonly "~narrows"?: { keeping: Wide };
  /** For a value whose type has such members. */
  <X>(
    x: X & Has<X, Wide>,
  ): x is (Extract<X, Wide> | Extract<T, Exclude<X, Wide>>) & Has<X, Wide>;
  /** For any other value, and for combinators and verbs to infer from. */
  (x: unknown): x is T;
}

/**
 * An exact guard for `T` that also picks the members of a union that are a
 * `Wide` and no `T`. Those that are a `Maybe` then stay in both branches. With
 * no such member the compiler narrows by itself, which suits generic code.
 *
 * ```ts
 * import { is } from "@proven/is";
 *
 * const x = "a" as string | { close(code: number): void };
 * if (is.Closable(x)) x.close(1000);
 * ```
 * @ignore
 */
export interface Picking<Wide, T, Maybe = never> {
  /** Exists in types only, and tells the verbs how to narrow. */
  readonly "~narrows"?: { keeping: Wide; maybe?: Maybe };
  /** For a value whose type has such members. */
  <X>(
    x: X,
    ...only: IfAnyIs<Exclude<X, T>, Wide>
  ): x is Chosen<X, Wide, T, Maybe>;
  /** For any other value, and for combinators and verbs to infer from. */
  (x: unknown): x is T;
}

/**
 * Further parameters, which rule a signature out unless some member of `X` is a
 * `Wide`. A test in the value's own parameter would make a plain predicate no
 * longer assignable to the guard's type.
 * @internal
 */
export type IfAnyIs<X, Wide> = unknown extends Has<X, Wide> ? [] : [never];

/**
 * The members of `X` that a {@link Picking} guard leaves in the true branch.
 *
 * ```ts
 * import type { Chosen } from "@proven/is";
 *
 * const list: Chosen<string[] | null, object, never, never> = ["a"];
 * ```
 * @ignore
 */
export type Chosen<X, Wide, T, Maybe> =
  | Extract<X, Wide>
  | Extract<T, Exclude<X, Wide>>
  | (Extract<Exclude<X, Wide>, Maybe> & T);
