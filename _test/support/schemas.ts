import type { Predicate } from "@proven/is";
import { type JsonSchemaOptions, toJsonSchema } from "@proven/is/schema";

export type Guard = Predicate<unknown>;
export type Schema = Record<string, unknown>;

export const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"] as const;

export function withoutDialect({ $schema: _, ...rest }: Schema): Schema {
  return rest;
}

/** The schema of a guard, without its `$schema`. */
export const body = (guard: Guard, options?: JsonSchemaOptions): Schema =>
  withoutDialect(toJsonSchema(guard, options));

export const STRING = { type: "string" };
export const NUMBER = { type: "number" };
export const NULL = { type: "null" };

/** The schema of an object that needs all of `properties`. */
export const needing = (properties: Record<string, Schema>): Schema => ({
  type: "object",
  properties,
  required: Object.keys(properties),
});

/** The same, with no other key allowed. */
export const closed = (properties: Record<string, Schema>): Schema => ({
  ...needing(properties),
  additionalProperties: false,
});

/** The values of `keyword` at any depth. */
export function valuesOf(keyword: string, schema: unknown): string[] {
  const found: string[] = [];
  JSON.stringify(schema, (key, value) => {
    if (key === keyword && typeof value === "string") found.push(value);
    return value;
  });
  return found;
}
