// The APIs for tools take one object at the root, and no choice of several.
import { obtain } from "../_core/guard/obtain.ts";
import { defined, distinctSchemas, type Schema } from "./_keywords.ts";
import type { Properties } from "./_merge.ts";

/** The schemas that `schema` is a choice of, or else itself. */
function choicesIn(schema: Schema): Schema[] {
  const { anyOf, title: _, description: __, ...rest } = schema;
  return anyOf ? (anyOf as Schema[]).flatMap(choicesIn) : [rest];
}

function literalsIn(schema: Schema | undefined): unknown[] | undefined {
  return schema && "const" in schema
    ? [schema.const]
    : schema?.enum as unknown[] | undefined;
}

/** Any of `schemas`, with literals of one type as one list. */
function anyOfAll(schemas: Schema[]): Schema {
  const all = distinctSchemas(schemas.flatMap(choicesIn)), { type } = all[0]!;
  if (all.length === 1) return all[0]!;
  return all.every((choice) => choice.type === type && literalsIn(choice))
    ? { type, enum: [...new Set(all.flatMap(literalsIn))] }
    : { anyOf: all };
}

function fieldAt({ properties }: Schema, key: string): Schema | undefined {
  return Object.hasOwn(properties as Properties, key)
    ? (properties as Properties)[key]
    : undefined;
}

/** The values of the key `tag` that select one of `members`, as a model would write them. */
function tagsOf(members: Schema[], tag: string): string {
  const values = members.flatMap((member) => literalsIn(fieldAt(member, tag)));
  return [...new Set(values)].map((value) => JSON.stringify(value)).join(
    " or ",
  );
}

/** A member as its keys, with what it says of itself. */
function keysText({ properties, description }: Schema): string {
  const keys = `{${Object.keys(properties as Properties).join(", ")}}`;
  return description ? `${keys} (${description})` : keys;
}

/**
 * One object with the keys of all `members`. A key that some lack may be `null`,
 * and its description says which of them have it.
 */
export function oneObject(members: Schema[]): Schema {
  const owners = new Map<string, Schema[]>();
  for (const member of members) {
    for (const key of Object.keys(member.properties as Properties)) {
      obtain(owners, key, () => []).push(member);
    }
  }
  const keys = [...owners.keys()];
  const tag = keys.find((key) =>
    members.every((member) => literalsIn(fieldAt(member, key))) &&
    members.some((member) => tagsOf([member], key) !== tagsOf(members, key))
  );

  function notesOn(key: string, having: Schema[]): string[] {
    if (tag === undefined) {
      // With no tag, a member is known by its keys.
      return having.length < members.length
        ? [`Null unless you give ${having.map(keysText).join(" or ")}.`]
        : [];
    }
    if (having.length < members.length) {
      return [`Null unless ${tag} is ${tagsOf(having, tag)}.`];
    }
    return members.filter(({ description }) => key === tag && description).map(
      (member) => `${tagsOf([member], tag)}: ${member.description}`,
    );
  }

  /** What the members say of a key. Unless all say the same, each text names its members. */
  function descriptionsOf(key: string, having: Schema[]): string[] {
    const byText = new Map<string, Schema[]>();
    for (const member of having) {
      const text = fieldAt(member, key)!.description as string | undefined;
      if (text) obtain(byText, text, () => []).push(member);
    }
    return Array.from(
      byText,
      ([text, some]) =>
        tag === undefined || some.length === having.length
          ? text
          : `${tagsOf(some, tag)}: ${text}`,
    );
  }

  function fieldOf(key: string, having: Schema[]): Schema {
    const fields = having.map((member) => fieldAt(member, key)!);
    const none = having.length < members.length ? [{ type: "null" }] : [];
    const schema = anyOfAll([...fields, ...none]);
    const description = [
      ...descriptionsOf(key, having),
      ...notesOn(key, having),
    ].join("\n") || undefined;
    // Nothing may stand beside a reference.
    const isWrapped = schema.$ref && description;
    return defined({
      description,
      ...isWrapped ? { anyOf: [schema] } : schema,
    });
  }

  return {
    type: "object",
    properties: Object.fromEntries(
      Array.from(owners, ([key, having]) => [key, fieldOf(key, having)]),
    ),
    required: keys,
    additionalProperties: false,
  };
}
