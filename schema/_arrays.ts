import type { ArrayForm, TupleForm } from "../_core/guard/form.ts";
import { formOf } from "../_core/guard/part.ts";
import { hasDefault } from "../as/_fallback.ts";
import { lengthsOf } from "../is/list/_tuple_parts.ts";
import { isUnknown } from "../is/value/primitives.ts";
import {
  anyOf,
  defined,
  distinctSchemas,
  finite,
  type Schema,
} from "./_keywords.ts";
import type { Writing } from "./_writing.ts";

function bounds(min: number, max: number): Schema {
  return defined({ minItems: min || undefined, maxItems: finite(max) });
}

export function arraySchema(
  { item, min, max, uniqueBy }: ArrayForm,
  w: Writing,
): Schema {
  const write = (): Schema => ({
    type: "array",
    items: item ? w.convert(item, "[*]") : {},
    ...bounds(min, max),
  });
  return uniqueBy ? w.inexact(write) : write();
}

export function tupleSchema(tuple: TupleForm, w: Writing): Schema {
  const { head, rest, tail } = tuple, restForm = rest && formOf(rest);
  const list = restForm?.is === "array" ? restForm : undefined;
  const { max } = lengthsOf(tuple);
  let { required } = tuple;
  // `parse` fills in the last members, if they have defaults.
  while (
    w.isInput && !tail.length && required && hasDefault(head[required - 1]!)
  ) required--;
  const length = bounds(
    list?.min ? head.length + list.min + tail.length : required + tail.length,
    list ? head.length + list.max + tail.length : max,
  );
  const write = (): { fixed: Schema[]; more: Schema[] } => ({
    fixed: head.map((guard, i) => w.convert(guard, `[${i}]`)),
    more: [...rest ? [list?.item ?? isUnknown] : [], ...tail].map((guard) =>
      w.convert(guard, "[*]")
    ),
  });
  function schemaOf({ fixed, more }: ReturnType<typeof write>): Schema {
    const byPlace = fixed.length > 0 && w.target !== "openapi-3.0";
    const others = distinctSchemas(byPlace ? more : [...fixed, ...more]);
    const items = others.length ? anyOf(others) : undefined;
    if (!byPlace) return { type: "array", items: items ?? {}, ...length };
    return defined(
      w.target === "draft-07"
        ? { type: "array", items: fixed, additionalItems: items, ...length }
        : { type: "array", prefixItems: fixed, items, ...length },
    );
  }
  // No keyword counts from the end.
  if (rest && (!list || list.uniqueBy) || tail.length) {
    return w.inexact(() => schemaOf(write()));
  }
  const parts = write();
  // OpenAPI 3.0 has one schema for all items.
  const isMixed = w.target === "openapi-3.0" &&
    distinctSchemas([...parts.fixed, ...parts.more]).length > 1;
  return isMixed ? w.inexact(() => schemaOf(parts)) : schemaOf(parts);
}
