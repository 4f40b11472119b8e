/**
 * `T` as one object type, so that hovers show its properties.
 *
 * ```ts
 * import type { Flat } from "@proven/is";
 *
 * const both: Flat<{ a: 1 } & { b: 2 }> = { a: 1, b: 2 };
 * ```
 * @ignore
 */
// deno-lint-ignore ban-types
export type Flat<T> = { [K in keyof T]: T[K] } & {};
