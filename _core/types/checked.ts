/**
 * The optional brand in {@link Checked}.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ensure, is } from "@proven/is";
 * import type { Passes } from "@proven/is";
 *
 * const port: number & Passes<"Integer"> = ensure(80, is.Port);
 * assertEquals(port, 80);
 * ```
 * @ignore
 */
export interface Passes<Name extends string> {
  /** Exists in types only. */
  readonly "~passes"?: Record<Name, true>;
}

/**
 * A `T` that passed the guard `Name`: a plain `T` is assignable to it, but one
 * with only other names is not.
 *
 * ```ts
 * import { type Checked, invariant, is } from "@proven/is";
 *
 * const email: Checked<string, "Email"> = "ada@example.com";
 * invariant(is.Email(email));
 * ```
 */
export type Checked<T, Name extends string> = T & Passes<Name>;
