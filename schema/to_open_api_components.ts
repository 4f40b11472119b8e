import { quoted } from "../_core/explain/place.ts";
import { isDefinitionName } from "../_core/guard/about.ts";
import { need } from "../_core/guard/need.ts";
import { needPart } from "../_core/guard/part.ts";
import type { AnyGuard, Predicate } from "../_core/types/predicate.ts";
import { isRecord } from "../is/object/record.ts";
import { annotated } from "./_annotate.ts";
import { Document } from "./_document.ts";
import { takesOnlyObjects } from "./_only_objects.ts";
import { type JsonSchemaOptions, needSchemaOptions } from "./_options.ts";

/**
 * Returns a schema for each name, to put under `components.schemas`, with
 * references that point there; its target is `"openapi-3.0"` by default.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 * import { toOpenApiComponents } from "@proven/is/schema";
 *
 * const User = is.ObjectOf({ name: is.String });
 * const schemas = toOpenApiComponents({ User, Users: is.ArrayOf(User) });
 * assertEquals(schemas.Users.items, { $ref: "#/components/schemas/User" });
 * ```
 */
export function toOpenApiComponents<Name extends string>(
  guards: Readonly<Record<Name, Predicate<unknown>>>,
  options: Omit<JsonSchemaOptions, "profile"> & {
    io?: "input" | "output" | undefined;
  } = {},
):
  & Record<Name, Record<string, unknown>>
  & Record<string, Record<string, unknown>> {
  const caller = "toOpenApiComponents", { io = "output", ...others } = options;
  const { target = "openapi-3.0", unrepresentable = "throw", profile } =
    needSchemaOptions(caller, others);
  need(io === "input" || io === "output", caller, "a valid io");
  need(!profile, caller, "no option profile");
  need(isRecord(guards), caller, "an object of guards");
  const prefix = "#/components/schemas/";
  const document = new Document({
    caller,
    target,
    unrepresentable,
    isInput: io === "input",
    hasComponents: true,
    isPortable: false,
    prefix,
  });
  const named = Object.entries<AnyGuard>(guards);
  for (const [name, guard] of named) {
    need(
      isDefinitionName(name),
      caller,
      `letters, digits, ".", "-" and "_" in the name ${quoted(name)}`,
    );
    needPart(guard, `${caller} ${name}`);
    document.name(name, guard);
  }
  const schemas = document.definitions.writeAll();
  for (const [name, guard] of named) {
    if (takesOnlyObjects(guard, io === "input")) {
      const schema = schemas.get(name)!;
      schemas.set(
        name,
        annotated(schema, { type: "object" }, target),
      );
    }
  }
  return Object.fromEntries(schemas) as never;
}
