/**
 * The annotations: as members, by their flat names, and as `as`.
 *
 * @module
 */

export * from "./flat.ts";
export * from "./members.ts";
/** The annotations. */
export * as as from "./members.ts";
export { hasOptional } from "./optional.ts";
export { hasReadonly } from "./readonly.ts";

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
