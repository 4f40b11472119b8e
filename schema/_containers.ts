import { original } from "../_core/guard/alias.ts";
import { descriptionOf, type Tuple } from "../_core/guard/description.ts";
import type { AnyGuard, Fields } from "../_core/types/predicate.ts";
import { itemsOf } from "../is/list/_tuple.ts";
import { isUnknown } from "../is/value/primitives.ts";
import { defined, finite, type Schema, type Target } from "./_keywords.ts";

/** Gives the schema of a guard for the same value, or for the part of it at `step`. */
export type Convert = (guard: AnyGuard, step?: string) => Schema;

export function objectSchema(
  fields: Fields,
  convert: Convert,
  stepTo: (key: string) => string,
): Schema | undefined {
  if (Object.getOwnPropertySymbols(fields).length) return;
  const keys = Object.keys(fields);
  const properties = Object.fromEntries(
    keys.map((key) => [key, convert(fields[key]!, stepTo(key))]),
  );
  // A guard reads an absent key as `undefined`, or as what every object inherits.
  const required = keys.filter((key) => !fields[key]!(({} as Schema)[key]));
  return defined({
    type: "object",
    properties,
    required: required.length ? required : undefined,
  });
}

export function recordSchema(
  value: AnyGuard,
  key: AnyGuard | undefined,
  convert: Convert,
  target: Target,
): Schema | undefined {
  const each = (): Schema => convert(value, "[*]");
  const { kind, values } = descriptionOf(original(key ?? isUnknown)) ?? {};
  if (kind === "Unknown" || kind === "String") {
    return { type: "object", additionalProperties: each() };
  }
  if (target !== "openapi-3.0") {
    return {
      type: "object",
      propertyNames: convert(key!, "[*]"),
      additionalProperties: each(),
    };
  }
  return values && {
    type: "object",
    properties: Object.fromEntries(
      values.filter((name) => typeof name === "string").map((
        name,
      ) => [name, each()]),
    ),
    additionalProperties: false,
  };
}

export function arraySchema(
  { head, required, rest, tail }: Tuple,
  convert: Convert,
  target: Target,
): Schema | undefined {
  const list = rest && itemsOf(rest);
  // No keyword counts from the end.
  if (rest && !list || tail.length) return;
  const [item, min = 0, max = 0] = list ?? [];
  const fixed = head.map((guard, i) => convert(guard, `[${i}]`)),
    more = item && convert(item, "[*]");
  const bounds = {
    minItems: (min ? head.length + min : required) || undefined,
    maxItems: finite(head.length + max),
  };
  if (fixed.length && target === "draft-2020-12") {
    return defined({
      type: "array",
      prefixItems: fixed,
      items: more,
      ...bounds,
    });
  }
  if (fixed.length && target === "draft-07") {
    return defined({
      type: "array",
      items: fixed,
      additionalItems: more,
      ...bounds,
    });
  }
  // OpenAPI 3.0 has one schema for all items.
  const all = more ? [...fixed, more] : fixed;
  if (new Set(all.map((schema) => JSON.stringify(schema))).size > 1) return;
  return defined({ type: "array", items: all[0] ?? {}, ...bounds });
}
