/**
 * `parse`: a clean copy that the guard accepts, or an error.
 *
 * @module
 */

export type { Source } from "../_core/plan/planner.ts";
export { parse, type ParseOptions, tryParse } from "./parse.ts";
export { type BoundParser, parserOf } from "./parser_of.ts";

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
