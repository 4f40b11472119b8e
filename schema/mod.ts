/**
 * Guards as Standard Schema, for frameworks, and as JSON Schema, for API docs
 * and tools.
 *
 * @module
 */

export type { JsonSchemaOptions } from "./_options.ts";
export { toJsonSchema } from "./to_json_schema.ts";
export { toOpenApiComponents } from "./to_open_api_components.ts";
export { toParser } from "./to_parser.ts";
export {
  type StandardSchema,
  type StandardSchemaOptions,
  toStandardSchema,
} from "./to_standard_schema.ts";
export { toValidator, type Validator } from "./to_validator.ts";

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
