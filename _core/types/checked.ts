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
  readonly "~passes"?: Record<With<Name>, true>;
}

/** @internal */
type With<Name extends string> = Name extends keyof Implied
  ? Name | Implied[Name]
  : Name;

/** @internal */
type Filled = "NonEmptyString" | "NonBlankString";

/**
 * For each check, the others that all its values pass.
 * @internal
 */
interface Implied extends Record<FilledFormat, Filled> {
  FiniteNumber: "ValidNumber";
  Float16: With<"Float32">;
  Float32: "ValidNumber";
  Fractional: With<"FiniteNumber" | "NonZero">;
  HttpStatus: With<"Positive" | "Port" | "Int16">;
  Infinite: With<"NonZero">;
  Int8: With<"Int16">;
  Int16: With<"Int32">;
  Int32: With<"SafeInteger">;
  Integer: With<"FiniteNumber">;
  Negative: With<"NonZero">;
  NonNegative: "ValidNumber";
  NonZero: "ValidNumber";
  Port: With<"Uint16">;
  Positive: With<"NonNegative" | "NonZero">;
  SafeInteger: With<"Integer">;
  Uint8: With<"Uint16" | "Int16">;
  Uint16: With<"Uint32" | "Int32">;
  Uint32: With<"ValidLength">;
  ValidLength: With<"SafeInteger" | "NonNegative">;
  Zero: With<"Uint8" | "Int8">;
}

/** @internal */
type FilledFormat =
  | "DateString"
  | "Ean13"
  | "Email"
  | "Hex"
  | "Hostname"
  | "HttpMethod"
  | "Identifier"
  | "Ip"
  | `Iso${"Date" | "DateTime" | "Duration" | "Time"}`
  | "JsonString"
  | `Local${"DateTime" | "Time"}`
  | "NumericString"
  | "SafeIntegerString"
  | "Semver"
  | "Uri"
  | "UrlString"
  | "Uuid";

/**
 * A `T` that passed the guard `Name`: a plain `T` is assignable to it, and so is
 * one that passed a check which implies this one. One with only other names is
 * not.
 *
 * ```ts
 * import { type Checked, invariant, is } from "@proven/is";
 *
 * const email: Checked<string, "Email"> = "ada@example.com";
 * invariant(is.Email(email));
 * ```
 */
export type Checked<T, Name extends string> = T & Passes<Name>;
