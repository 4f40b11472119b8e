/**
 * `Now`, once `On` depends on no type parameter, and until then a type that can
 * be used as a `Meanwhile`.
 *
 * ```ts
 * import type { Settled } from "@proven/is";
 *
 * const now: Settled<string, 1, 2> = 1;
 * ```
 * @ignore
 */
export type Settled<On, Now, Meanwhile> =
  // A conditional type on a type parameter stays unresolved, and shows only the
  // union of its branches. An unresolved `keyof` reads the index signatures.
  ({ 0: Now } & Record<PropertyKey, Meanwhile>)[
    keyof ([On] extends [never] ? { 0: 0 } : { 0: 1 })
  ];
