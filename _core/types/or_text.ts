/**
 * `T` with a string allowed wherever `{ from: "text" }` converts one, and with
 * `Blank` for a choice of strings that need not be given.
 *
 * ```ts
 * import type { OrText } from "@proven/is";
 *
 * const query: OrText<{ page: number }> = { page: "2" };
 * ```
 * @ignore
 */
export type OrText<T, Blank = never> = T extends
  number | bigint | boolean | Date ? T | string
  : T extends string | ((...args: never) => unknown) ? T
  : T extends ReadonlySet<infer Item> ? T | OrText<Item, Blank>[]
  // A `File` or a `Map` is handed on as it is.
  : T extends readonly unknown[] | Record<string, unknown>
    ? { [K in keyof T]: OrText<T[K], Blank> | BlankFor<T[K], Blank> }
  : [Extract<T[keyof T], (...args: never) => unknown>] extends [never]
    ? { [K in keyof T]: OrText<T[K], Blank> | BlankFor<T[K], Blank> }
  : T;

/** @internal */
type BlankFor<T, Blank> = [Blank] extends [never] ? never
  : undefined extends T ? ForStrings<T, Blank>
  : null extends T ? ForStrings<T, Blank>
  : never;

/** @internal */
type ForStrings<T, Blank> = T extends string ? Blank : never;

/**
 * `T` without the need for its booleans and lists, which a form may leave out.
 *
 * ```ts
 * import type { OrUnsent } from "@proven/is";
 *
 * const form: OrUnsent<{ name: string; tags: string[] }> = { name: "Ada" };
 * ```
 * @ignore
 */
export type OrUnsent<T> = T extends Record<string, unknown> ?
    & OrText<{ [K in keyof T as T[K] extends Unsent ? never : K]: T[K] }, "">
    & OrText<{ [K in keyof T as T[K] extends Unsent ? K : never]?: T[K] }, "">
  : OrText<T, "">;

/** @internal */
type Unsent = boolean | readonly unknown[];
