import { need } from "../_core/guard/need.ts";
import { needPart } from "../_core/guard/part.ts";
import type { AnyGuard, Predicate } from "../_core/types/predicate.ts";
import type { Source } from "../_core/plan/planner.ts";
import { Document } from "./_document.ts";
import { forModels } from "./_for_models.ts";
import type { Schema } from "./_keywords.ts";
import { takesOnlyObjects } from "./_only_objects.ts";
import {
  DIALECTS,
  type JsonSchemaOptions,
  needSchemaOptions,
} from "./_options.ts";

/** The JSON Schema of what the guard accepts or, with `input`, of what `parse` takes for it. */
export function documentOf(
  guard: AnyGuard,
  options: JsonSchemaOptions,
  input?: { from: Source | undefined },
): Schema {
  const caller = "toJsonSchema";
  const { target = "draft-2020-12", unrepresentable = "throw", profile } =
    needSchemaOptions(caller, options);
  need(
    !profile || target !== "openapi-3.0",
    caller,
    'a JSON Schema draft as the target of the "llm" profile',
  );
  const section = target === "draft-2020-12" ? "$defs" : "definitions";
  // A schema by itself in an OpenAPI document has nothing that it could refer to.
  const prefix = target === "openapi-3.0" ? undefined : `#/${section}/`;
  const document = new Document({
    caller,
    target,
    unrepresentable,
    isInput: !!input,
    from: input?.from,
    isPortable: !!profile,
    prefix,
  });
  const written = document.root(guard), all = document.definitions.writeAll();
  const [root, definitions] = profile
    ? forModels(written, all)
    : [written, all];
  return {
    ...DIALECTS[target],
    // Tools and frameworks look for this at the root.
    ...!root.type && takesOnlyObjects(guard, !!input) &&
      { type: "object" },
    // Before 2019, whatever stands beside a reference is ignored.
    ...root.$ref ? { allOf: [root] } : root,
    ...definitions.size && { [section]: Object.fromEntries(definitions) },
  };
}

/**
 * Returns the JSON Schema that accepts the same JSON as the guard, or throws a
 * `TypeError` naming a part that has none.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 * import { toJsonSchema } from "@proven/is/schema";
 *
 * const schema = toJsonSchema(is.ObjectOf({ id: is.Integer }));
 * assertEquals(schema.properties, { id: { type: "integer" } });
 * ```
 */
export function toJsonSchema(
  guard: Predicate<unknown>,
  options: JsonSchemaOptions = {},
): Record<string, unknown> {
  needPart(guard, "toJsonSchema");
  return documentOf(guard, options);
}
