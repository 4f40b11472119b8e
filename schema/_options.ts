import { needOptions } from "../_core/guard/options.ts";
import type { Schema, Target } from "./_keywords.ts";

/**
 * The dialect that `toJsonSchema` writes, and what it does where there is no
 * exact form.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 * import { type JsonSchemaOptions, toJsonSchema } from "@proven/is/schema";
 *
 * const options: JsonSchemaOptions = { target: "openapi-3.0", unrepresentable: "nearest" };
 * assertEquals(toJsonSchema(is.HttpUrl, options), { type: "string", format: "uri" });
 * ```
 */
export interface JsonSchemaOptions {
  /** The dialect: `"draft-2020-12"`, the default, `"draft-07"` or `"openapi-3.0"`. */
  target?: Target | undefined;
  /** For such a part: an error (the default), a schema for anything, or the nearest that refuses nothing of it. */
  unrepresentable?: "throw" | "any" | "nearest" | undefined;
  /** `"llm"` keeps to the subset that strict tool calling takes. */
  profile?: "llm" | undefined;
}

export const DIALECTS: Record<Target, Schema> = {
  "draft-2020-12": { $schema: "https://json-schema.org/draft/2020-12/schema" },
  "draft-07": { $schema: "http://json-schema.org/draft-07/schema#" },
  "openapi-3.0": {},
};

/** The options given to the function `name`, each of which must be known and valid. */
export function needSchemaOptions(
  name: string,
  options: JsonSchemaOptions,
): JsonSchemaOptions {
  return needOptions(name, options, {
    target: (target) => Object.hasOwn(DIALECTS, target as string),
    unrepresentable: (mode) =>
      mode === "throw" || mode === "any" || mode === "nearest",
    profile: (profile) => profile === "llm",
  });
}
