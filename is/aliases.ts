// Constants, since `deno doc` would show a renamed export under its first name.
import { asOptional } from "../as/optional.ts";
import { isBigint } from "./value/primitives.ts";

/**
 * Another name for `is.Bigint`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BigInt(1n));
 * ```
 */
export const isBigInt: typeof isBigint = isBigint;

/**
 * Another name for `as.Optional`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.OptionalOf(is.String)(undefined));
 * ```
 */
export const isOptionalOf: typeof asOptional = asOptional;
