/**
 * The annotations: as members, by their flat names, and as `as`.
 *
 * @module
 */

export * from "./flat.ts";
// @ts-types="../_doc/as.ts"
export * from "./members.ts";
/** The annotations. `as.Optional` is also exported as `asOptional`, and so on. */
// @ts-types="../_doc/as.ts"
export * as as from "./members.ts";
export { hasOptional } from "./optional.ts";
export { hasReadonly } from "./readonly.ts";

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
