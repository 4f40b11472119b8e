/**
 * The arrays of `X`, each with at least one item.
 *
 * ```ts
 * import type { NonEmptyPart } from "@proven/is";
 *
 * const list: NonEmptyPart<string[] | null> = ["a"];
 * ```
 * @ignore
 */
export type NonEmptyPart<X> = X extends readonly [unknown, ...unknown[]] ? X
  : X extends readonly [] ? never
  : X extends readonly (infer Item)[]
    ? Item[] extends X
      ? X extends unknown[] ? [Item, ...Item[]] : readonly [Item, ...Item[]]
    : X & { 0: Item }
  : [unknown] extends X ? [unknown, ...unknown[]]
  : never;
