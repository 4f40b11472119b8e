/**
 * Wordings, which an issue says in place of "expected …, got …", and `byField`.
 *
 * @module
 */

export type { LimitOf, WordingTable } from "../_core/explain/table.ts";
export { byField } from "./by_field.ts";
export { plainEnglish } from "./plain_english.ts";
export { withValues } from "./with_values.ts";
export { wordingOf } from "./wording_of.ts";

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
