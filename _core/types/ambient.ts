/**
 * Instances of the global class `Name` if the user's types have it, or else
 * `Fallback`.
 * @internal
 */
export type Ambient<Name extends string, Fallback> = typeof globalThis extends
  Record<Name, { prototype: infer T }> ? T : Fallback;
