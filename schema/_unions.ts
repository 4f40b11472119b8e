import type { UnionForm } from "../_core/guard/form.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { fallbackOf } from "../as/_fallback.ts";
import { namedGuardsAt } from "../is/logic/_alternatives.ts";
import { TagFinder } from "../is/logic/_tags.ts";
import { anyOf, type Schema } from "./_keywords.ts";
import type { Writing } from "./_writing.ts";

/** OpenAPI's discriminator, if each member is a component that a string of its own selects. */
function discriminatorOf(
  members: readonly AnyGuard[],
  schemas: Schema[],
  isInput: boolean,
): Schema | undefined {
  const tag = schemas.every(({ $ref }) => $ref) &&
    new TagFinder(isInput).find(members);
  if (!tag || tag.others.length) return undefined;
  const { key, selected } = tag, mapping: [string, unknown][] = [];
  for (const [value, owners] of selected) {
    const [member] = owners;
    const mayBeLeftOut = isInput &&
      namedGuardsAt(member!, key).some((field) => fallbackOf(field));
    if (typeof value !== "string" || owners.length > 1 || mayBeLeftOut) {
      return undefined;
    }
    mapping.push([value, schemas[members.indexOf(member!)]!.$ref]);
  }
  return typeof key === "string"
    ? { propertyName: key, mapping: Object.fromEntries(mapping) }
    : undefined;
}

export function unionSchema({ members }: UnionForm, w: Writing): Schema {
  const schemas = members.map((member) => w.convert(member));
  const discriminator = w.hasComponents &&
    discriminatorOf(members, schemas, w.isInput);
  return discriminator ? { anyOf: schemas, discriminator } : anyOf(schemas);
}
