/**
 * `true` if `T` is a union.
 *
 * ```ts
 * import type { IsUnion } from "@proven/is";
 *
 * const several: IsUnion<1 | 2> = true;
 * ```
 * @ignore
 */
export type IsUnion<T, All = T> =
  (T extends unknown ? [All] extends [T] ? never : true : never) extends never
    ? false
    : true;

/**
 * `true` if `T` has exactly one value.
 *
 * ```ts
 * import type { IsUnit } from "@proven/is";
 *
 * const one: IsUnit<"a"> = true;
 * ```
 * @ignore
 */
export type IsUnit<T, All = T> = T extends unknown
  ? [All] extends [T]
    ? T extends PropertyKey
      ? Record<never, 0> extends Record<T, 0> ? false : true
    : bigint extends T ? false
    : true
  : false
  : never;

/**
 * The values that a list of type `L` is certain to hold.
 *
 * ```ts
 * import type { CertainItems } from "@proven/is";
 *
 * const key: CertainItems<["a", "b" | "c", ..."d"[]]> = "a";
 * ```
 * @ignore
 */
export type CertainItems<L, Found = never> = IsUnion<L> extends true ? Found
  : L extends readonly [infer First, ...infer Others]
    ? CertainItems<Others, Found | (IsUnit<First> extends true ? First : never)>
  : L extends readonly [...infer Others, infer Last]
    ? CertainItems<Others, Found | (IsUnit<Last> extends true ? Last : never)>
  : Found;
