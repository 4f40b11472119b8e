// Fits the JSON Schema of another library into one of our documents.
import type { Foreign } from "../_core/guard/form.ts";
import { copyOf } from "../_core/reflect/copy.ts";
import { isPlain } from "../_core/reflect/objects.ts";
import type { Schema } from "./_keywords.ts";
import { stepTo } from "./_place.ts";
import type { Writing } from "./_writing.ts";

/** The keywords whose values are data, and those whose values are schemas by name. */
const DATA = ["const", "enum", "default", "example", "examples"];
const BY_NAME = ["properties", "patternProperties", "dependentSchemas"];

/** These belong to the document that the schema came in. */
const DROPPED = ["$schema", "$id", "$defs", "definitions"];

class NoForm extends Error {}

function mapValues(
  object: Schema,
  change: (value: unknown, key: string) => unknown,
): Schema {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}

/** The part of `root` that a reference within it leads to. */
function follow(root: Schema, reference: string): unknown {
  const [start, ...steps] = reference.split("/");
  return steps.reduce<unknown>((at, step) => {
    const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
    return (at as Schema | undefined)?.[key] ??
      (at as Schema | undefined)?.[decodeURIComponent(key)];
  }, start === "#" ? root : undefined);
}

function allowsNull(schema: unknown): boolean {
  const { type, anyOf = [], enum: values = [] } = schema as Schema;
  return [type].flat().includes("null") ||
    (values as unknown[]).includes(null) ||
    (anyOf as unknown[]).some(allowsNull);
}

/** A model writes `null` for a key that it leaves out, and the other library would refuse that. */
function needNullable(
  { properties = {}, required = [] }: Schema,
  w: Writing,
): void {
  for (const [key, field] of Object.entries(properties as Schema)) {
    if ((required as string[]).includes(key) || allowsNull(field)) continue;
    w.refuse(
      stepTo(key),
      'is optional within as.Standard, and in the "llm" profile a model writes null for it; make it nullable there',
    );
  }
}

/** A copy of `root` in which each reference leads to a definition of our document. */
function adopt(root: Schema, w: Writing): Schema {
  const references = new Map<string, string>();

  function refer(reference: string): string {
    if (!references.has(reference)) {
      const target = follow(root, reference);
      let schema: Schema = {};
      const ours = isPlain(target) && w.define(() => schema);
      if (!ours) throw new NoForm();
      references.set(reference, ours);
      schema = copy(target) as Schema;
    }
    return references.get(reference)!;
  }

  function copy(part: unknown): unknown {
    if (Array.isArray(part)) return part.map(copy);
    if (!isPlain(part)) return part;
    if (w.isPortable) needNullable(part, w);
    const kept = Object.entries(part).filter(([key]) => !DROPPED.includes(key));
    return mapValues(Object.fromEntries(kept), (value, keyword) => {
      if (keyword === "$ref") return refer(value as string);
      if (DATA.includes(keyword)) return copyOf(value);
      return BY_NAME.includes(keyword)
        ? mapValues(value as Schema, copy)
        : copy(value);
    });
  }
  return copy(root) as Schema;
}

export function foreignSchema(foreign: Foreign, w: Writing): Schema {
  function adopted(options?: object): Schema | undefined {
    const offered = foreign.jsonSchema({ target: w.target, ...options });
    try {
      return offered && adopt(offered, w);
    } catch (error) {
      if (!(error instanceof NoForm)) throw error;
    }
  }
  // With this option, Zod keeps all but the part that has no form.
  const libraryOptions = { unrepresentable: "any" };
  return adopted() ?? w.inexact(() => adopted({ libraryOptions }) ?? {});
}
