/**
 * Wordings: what an issue says in place of "expected …, got …".
 *
 * @module
 */

export { plainEnglish } from "./plain_english.ts";
export { withValues } from "./with_values.ts";
export { type LimitOf, wordingOf, type WordingTable } from "./wording_of.ts";

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
