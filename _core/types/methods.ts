// The conditionals keep these aliases, which users cannot import, out of their
// declarations.

/**
 * A function of unknown parameters that returns `R`. It is declared as a
 * method, so that a function with typed parameters fits it, and a guard for it
 * picks that function out of a union.
 * @internal
 */
export type Callable<R = unknown> = [R] extends [never] ? never
  : { call(...args: unknown[]): R }["call"];

/**
 * An object with the methods `Names`, of unknown signatures.
 * @internal
 */
export type Methods<Names extends PropertyKey> = [Names] extends [never] ? never
  : Record<Names, Callable>;
