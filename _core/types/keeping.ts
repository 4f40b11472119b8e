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
