import type { Primitive } from "./predicate.ts";

/**
 * `T` with its optional keys required and `any` as `unknown`, so that `extends`
 * is as strict as narrowing.
 *
 * ```ts
 * import type { Firm } from "@proven/is";
 *
 * const firm: Firm<{ a?: number }> = { a: 1 };
 * ```
 * @ignore
 */
export type Firm<T, Depth extends number = 4> = unknown extends T ? unknown
  : Depth extends 0 ? T
  : T extends Primitive | ((...args: never) => unknown) ? T
  : T extends readonly (infer Item)[] ? Firm<Item, Less<Depth>>[]
  : T extends ReadonlyMap<infer Key, infer Item>
    ? Map<Firm<Key, Less<Depth>>, Firm<Item, Less<Depth>>>
  : T extends ReadonlySet<infer Item> ? Set<Firm<Item, Less<Depth>>>
  : T extends Promise<infer Item> ? Promise<Firm<Item, Less<Depth>>>
  : { [K in keyof T]-?: Firm<T[K], Less<Depth>> };

/** @internal */
type Less<N extends number> = [0, 0, 1, 2, 3][N];
