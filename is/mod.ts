/**
 * The guards and combinators: as members, by their flat names, and as `is`.
 *
 * @module
 */

export * from "./flat.ts";
export * from "./members.ts";
/** Every guard and combinator. */
export * as is from "./members.ts";
