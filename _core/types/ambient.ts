/**
 * Instances of the global class `Name` if the user's types have it, or else
 * `Fallback`.
 * @internal
 */
export type Ambient<Name extends string, Fallback> = typeof globalThis extends
  Record<Name, { prototype: infer T }> ? T : Fallback;

/**
 * An object with the methods `Names`, of unknown signatures. The conditional
 * keeps this alias, which users cannot import, out of their declarations.
 * @internal
 */
export type Methods<Names extends PropertyKey> = [Names] extends [never] ? never
  : Record<Names, (...args: unknown[]) => unknown>;
