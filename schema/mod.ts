/**
 * Guards as Standard Schema, for frameworks, and as JSON Schema, for API docs.
 *
 * @module
 */

export { type JsonSchemaOptions, toJsonSchema } from "./to_json_schema.ts";
export { type StandardSchema, toStandardSchema } from "./to_standard_schema.ts";

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
