/**
 * The guards and combinators: as members, by their flat names, and as `is`.
 *
 * @module
 */

export * from "./flat.ts";
export * from "./members.ts";
/** Every guard and combinator. */
export * as is from "./members.ts";

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
