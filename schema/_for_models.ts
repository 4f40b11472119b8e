import {
  defined,
  distinctSchemas,
  isEmptySchema,
  isNothing,
  type Schema,
} from "./_keywords.ts";
import { mergeObjects, type Properties } from "./_merge.ts";
import { stepTo } from "./_objects.ts";

/** What strict tool calling takes beside the keywords that hold schemas. */
const KEYWORDS = [
  "type",
  "enum",
  "const",
  "title",
  "description",
  "pattern",
  "minLength",
  "maxLength",
  "minimum",
  "maximum",
  "exclusiveMinimum",
  "exclusiveMaximum",
  "multipleOf",
  "minItems",
  "maxItems",
];
const KNOWN_FORMATS = [
  "date-time",
  "time",
  "date",
  "duration",
  "email",
  "hostname",
  "ipv4",
  "ipv6",
  "uuid",
];

/** One schema for all of `members`, with no `allOf`. Where two disagree on a keyword, the first one's stands. */
function joinAll(members: Schema[]): Schema {
  const flat = members.map(withoutAllOf),
    at = flat.findIndex((member) => member.anyOf);
  const reference = flat.find((member) => member.$ref);
  if (flat.length === 1) return flat[0]!;
  if (at >= 0) {
    const { anyOf: choices, ...own } = flat[at]!,
      others = flat.filter((_, i) => i !== at);
    const fits = ({ type }: Schema): boolean =>
      !type || others.every((other) => sameType(type, other.type));
    return {
      ...own,
      anyOf: (choices as Schema[]).filter(fits).map((choice) =>
        joinAll([choice, ...others])
      ),
    };
  }
  if (reference) return reference;
  return flat.some((member) => member.properties)
    ? mergeObjects(flat, joinAll)
    : Object.assign({}, ...flat.reverse());
}

function sameType(a: unknown, b: unknown): boolean {
  return !b || a === b || `${[a, b].sort()}` === "integer,number";
}

function withoutAllOf({ allOf: members, ...own }: Schema): Schema {
  if (!members) return own;
  const { title, description, ...rules } = own;
  const joined = joinAll([
    ...isEmptySchema(rules) ? [] : [rules],
    ...members as Schema[],
  ]);
  return { ...joined, ...defined({ title, description }) };
}

function nullable(schema: Schema): Schema {
  const { title, description, ...rest } = schema,
    choices = (rest.anyOf ?? [rest]) as Schema[];
  const takesNull = choices.some(({ type, enum: values }) =>
    type === "null" || (values as unknown[])?.includes(null)
  );
  return takesNull
    ? schema
    : defined({ anyOf: [...choices, { type: "null" }], title, description });
}

function refuse(what: string, path: string): never {
  throw new TypeError(
    `toJsonSchema: ${what} at ${
      path.replace(/^\./, "") || "the root"
    } has no form in the "llm" profile; ` +
      "declare its keys and types, or take a list of entries",
  );
}

function objectForModels(
  { properties, required = [], additionalProperties }: Schema,
  path: string,
): Schema {
  if (!properties || additionalProperties) {
    refuse("an object with any keys", path);
  }
  const entries = Object.entries(properties as Properties).filter(([, field]) =>
    !isNothing(field)
  );
  const needed = new Set(required as string[]);
  return {
    properties: Object.fromEntries(entries.map(([key, field]) => {
      const schema = forModels(field, path + stepTo(key));
      return [key, needed.has(key) ? schema : nullable(schema)];
    })),
    required: entries.map(([key]) => key),
    additionalProperties: false,
  };
}

/** There are no tuples, so each item may be any of a tuple's members. */
function itemsForModels(
  { prefixItems = [], items = [], additionalItems = [] }: Schema,
  path: string,
): Schema {
  const all = distinctSchemas(
    [prefixItems, items, additionalItems].flat() as Schema[],
  );
  return {
    items: forModels(
      all.length > 1 ? { anyOf: all } : all[0] ?? {},
      path + "[*]",
    ),
  };
}

/** `schema` in the subset that strict tool calling takes. What that cannot say is left to the guard. */
export function forModels(given: Schema, path = ""): Schema {
  const schema = withoutAllOf(given),
    { $ref, anyOf: choices, type, format } = schema;
  const kept = Object.fromEntries(
    Object.entries(schema).filter(([keyword]) => KEYWORDS.includes(keyword)),
  );
  // Nothing may stand beside a reference.
  if ($ref) {
    return isEmptySchema(kept) ? { $ref } : { ...kept, anyOf: [{ $ref }] };
  }
  if (choices) {
    const { title, description } = kept;
    return defined({
      title,
      description,
      anyOf: (choices as Schema[]).map((choice) => forModels(choice, path)),
    });
  }
  if (type === "object") return { ...kept, ...objectForModels(schema, path) };
  if (type === "array") return { ...kept, ...itemsForModels(schema, path) };
  if (!type && !kept.enum && !("const" in kept)) {
    refuse("a value of no one type", path);
  }
  return KNOWN_FORMATS.includes(format as string) ? { ...kept, format } : kept;
}
