import { original } from "../_core/guard/alias.ts";
import { checkOf } from "../_core/guard/build.ts";
import {
  type Description,
  descriptionOf,
  identityOf,
} from "../_core/guard/description.ts";
import { placeOf } from "../_core/explain/message.ts";
import { needOptions } from "../_core/guard/options.ts";
import type { AnyGuard, Fields, Predicate } from "../_core/types/predicate.ts";
import { fieldsOf } from "../is/object/_object_guard.ts";
import {
  arraySchema,
  type Convert,
  objectSchema,
  recordSchema,
} from "./_containers.ts";
import { anyOf, type Schema, type Target } from "./_keywords.ts";
import { leafSchema } from "./_leaves.ts";

/**
 * The dialect that `toJsonSchema` writes, and what it does where there is no
 * exact form.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 * import { type JsonSchemaOptions, toJsonSchema } from "@proven/is/schema";
 *
 * const options: JsonSchemaOptions = { target: "openapi-3.0", unrepresentable: "any" };
 * assertEquals(toJsonSchema(is.Date, options), {});
 * ```
 */
export interface JsonSchemaOptions {
  /** The dialect; `"draft-2020-12"` by default. */
  target?: Target | undefined;
  /** `"any"` lets such a part accept anything; by default it is an error. */
  unrepresentable?: "throw" | "any" | undefined;
}

const DIALECTS: Record<Target, Schema> = {
  "draft-2020-12": { $schema: "https://json-schema.org/draft/2020-12/schema" },
  "draft-07": { $schema: "http://json-schema.org/draft-07/schema#" },
  "openapi-3.0": {},
};

/** A guard of more parts than this is written once and referred to, so sharing cannot blow up. */
const MAX_REPEATED = 100;
/** Only a `Lazy` that builds a new guard each time gets here. */
const MAX_NESTING = 500;

class Unrepresentable extends TypeError {}

function resolve(guard: AnyGuard): AnyGuard {
  const target = descriptionOf(original(guard))?.target;
  return target ? resolve(target()) : original(guard);
}

function isExact(guard: AnyGuard, target: Target): boolean {
  try {
    return !!documentOf(guard, target, false);
  } catch (error) {
    if (error instanceof Unrepresentable) return false;
    throw error;
  }
}

/** The exact schema of a guard, given a way to those of its parts. */
function schemaOf(
  guard: AnyGuard,
  description: Description,
  convert: Convert,
  target: Target,
  lenient: boolean,
): Schema | undefined {
  const { kind, args = [], tuple } = description;
  const first = args[0] as AnyGuard & AnyGuard[] & Fields;
  if (tuple) return arraySchema(tuple, convert, target);
  switch (kind) {
    case "ObjectOf":
      return objectSchema(
        first,
        convert,
        (key) => placeOf([key], "$").slice(1),
      );
    case "StrictOf": {
      const loose = convert(first);
      if (loose.properties) return { ...loose, additionalProperties: false };
      const properties = Object.fromEntries(
        Object.keys(fieldsOf(guard)!).map((key) => [key, {}]),
      );
      return {
        type: "object",
        properties,
        additionalProperties: false,
        allOf: [loose],
      };
    }
    case "ArrayOf":
      return arraySchema(
        { head: [], required: 0, rest: guard, tail: [] },
        convert,
        target,
      );
    case "RecordOf":
    case "RecordObjectOf":
      return recordSchema(
        first,
        args[1] as AnyGuard | undefined,
        convert,
        target,
      );
    case "Optional":
      return convert(first);
    case "UnionOf":
      return anyOf(first.map((member) => convert(member)), target);
    case "IntersectionOf":
      return first.length
        ? { allOf: first.map((member) => convert(member)) }
        : {};
    case "Not":
      // The negation of "anything" would refuse values that the guard accepts.
      return lenient && !isExact(first, target)
        ? undefined
        : { not: convert(first) };
  }
  return leafSchema(description, target);
}

function documentOf(root: AnyGuard, target: Target, lenient: boolean): Schema {
  const section = target === "draft-2020-12" ? "$defs" : "definitions";
  const definitions: Record<string, Schema> = {};
  const references = new Map([[identityOf(resolve(root)), "#"]]);
  const sizes = new Map<AnyGuard, number>();
  const steps: string[] = [];
  let parts = 0;

  function write(guard: AnyGuard): Schema {
    const description = descriptionOf(guard), before = parts++;
    if (steps.length > MAX_NESTING) {
      throw TypeError(
        "toJsonSchema: expected Lazy to return the same guard each time",
      );
    }
    const schema = description &&
      schemaOf(guard, description, convert, target, lenient);
    if (!sizes.has(guard)) sizes.set(guard, parts - before);
    if (schema || lenient) return schema ?? {};
    const place = steps.join("").replace(/^\./, "") || "the root";
    throw new Unrepresentable(
      `toJsonSchema: ${
        description ? "is." + description.kind : "a foreign guard"
      } at ${place} has no exact form in ${target}; ` +
        'pass { unrepresentable: "any" } to accept anything there',
    );
  }

  function refer(guard: AnyGuard): Schema {
    if (!references.has(identityOf(guard))) {
      const name = "def" + references.size;
      references.set(identityOf(guard), `#/${section}/${name}`);
      definitions[name] = write(guard);
    }
    return { $ref: references.get(identityOf(guard)) };
  }

  function convert(part: AnyGuard, step = ""): Schema {
    steps.push(step);
    const guard = resolve(part);
    const schema = guard !== original(part) || sizes.get(guard)! > MAX_REPEATED
      ? refer(guard)
      : write(guard);
    steps.pop();
    return schema;
  }

  const schema = write(resolve(root));
  // Before 2019, whatever stands beside a reference is ignored.
  const body = schema.$ref ? { allOf: [schema] } : schema;
  return {
    ...DIALECTS[target],
    ...body,
    ...references.size > 1 ? { [section]: definitions } : {},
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
  checkOf(guard, "toJsonSchema");
  const { target = "draft-2020-12", unrepresentable } = needOptions(
    "toJsonSchema",
    options,
    {
      target: (name) => Object.hasOwn(DIALECTS, name as string),
      unrepresentable: (mode) => mode === "throw" || mode === "any",
    },
  );
  return documentOf(guard, target, unrepresentable === "any");
}
