/**
 * Guards as Standard Schema, for frameworks, and as JSON Schema, for API docs.
 *
 * @module
 */

export { type JsonSchemaOptions, toJsonSchema } from "./to_json_schema.ts";
export { type StandardSchema, toStandardSchema } from "./to_standard_schema.ts";
