/**
 * A function of unknown parameters that returns `R`. It is declared as a
 * method, so that a function with typed parameters fits it, and a guard for it
 * picks that function out of a union. The conditional keeps this alias, which
 * users cannot import, out of their declarations.
 * @internal
 */
export type Callable<R = unknown> = [R] extends [never] ? never
  : { call(...args: unknown[]): R }["call"];

/**
 * An object with the methods `Names`, of unknown signatures.
 *
 * ```ts
 * import type { Methods } from "@proven/is";
 *
 * const file: Methods<"close"> = { close() {} };
 * ```
 * @ignore
 */
// No `Record`, as the compiler would take any `Record<string, any>` for one.
export type Methods<Names extends PropertyKey> = { [Name in Names]: Callable };
