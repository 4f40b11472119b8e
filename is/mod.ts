/**
 * The guards and combinators: as members, by their flat names, and as `is`.
 *
 * @module
 */

export * from "./flat.ts";
// @ts-types="../_doc/is.ts"
export * from "./members.ts";
/** Every guard and combinator. `is.String` is also exported as `isString`, and so on. */
// @ts-types="../_doc/is.ts"
export * as is from "./members.ts";

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
