import { isObjectLike } from "../_core/reflect/objects.ts";
import { flatten, itemOf, membersOf } from "./_flatten.ts";
import { defined, isEmptySchema, isNothing, type Schema } from "./_keywords.ts";
import type { Properties } from "./_merge.ts";
import { oneObject } from "./_one_object.ts";
import { pathOf, stepTo, type Trail } from "./_place.ts";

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

type At = Trail | undefined;

function refuse(what: string, at: At, advice: string): never {
  throw new TypeError(
    `toJsonSchema: ${what} at ${
      pathOf(at)
    } has no form in the "llm" profile; ${advice}`,
  );
}

function nullable(schema: Schema): Schema {
  const { title, description, ...rest } = schema,
    choices = (rest.anyOf ?? [rest]) as Schema[];
  return choices.some(({ type }) => type === "null")
    ? schema
    : defined({ title, description, anyOf: [...choices, { type: "null" }] });
}

/** Each schema must have a type, so values of several types are a choice between them. */
function byType(values: unknown[]): Schema[] {
  const typeOf = (value: unknown): string =>
    value === null ? "null" : typeof value;
  return Array.from(
    new Set(values.map(typeOf)),
    (type) =>
      type === "null"
        ? { type }
        : { type, enum: values.filter((value) => typeOf(value) === type) },
  );
}

/** Rewrites one document. */
class Rewriter {
  /** The references that are kept, each with the first place that has it. */
  readonly used: Map<string, At> = new Map();
  readonly #lookUp: (reference: string) => Schema;
  /** The intersections being written out. */
  readonly #open = new Set<string>();

  constructor(lookUp: (reference: string) => Schema) {
    this.#lookUp = lookUp;
  }

  rewrite(schema: Schema, at: At): Schema {
    if (!schema.allOf) return this.#flat(schema, at);
    const key = JSON.stringify(membersOf(schema));
    if (this.#open.has(key)) {
      refuse("an intersection within itself", at, "declare it as one object");
    }
    this.#open.add(key);
    const rewritten = this.#flat(flatten(schema, this.#lookUp), at);
    this.#open.delete(key);
    return rewritten;
  }

  /** The same, but that a choice of objects becomes one object. */
  rewriteRoot(schema: Schema): Schema {
    const trial = new Rewriter(this.#lookUp), all = trial.#membersOf(schema);
    const members = all.filter(({ type }) => type === "object");
    const isChoiceOfObjects = all.length > 1 && members.length &&
      all.every(({ type }) => type === "object" || type === "null");
    if (!isChoiceOfObjects) return this.rewrite(schema, undefined);
    for (const [reference, at] of trial.used) this.used.set(reference, at);
    const { title, description } = schema;
    return defined({ title, description, ...oneObject(members) });
  }

  /** The rewritten schemas that `schema` is a choice of, each written out. */
  #membersOf(schema: Schema): Schema[] {
    const { $ref, ...own } = schema;
    if ($ref) {
      return this.#membersOf({ ...this.#lookUp($ref as string), ...own });
    }
    const flat = schema.allOf ? flatten(schema, this.#lookUp) : schema;
    return flat.anyOf
      ? (flat.anyOf as Schema[]).flatMap((choice) => this.#membersOf(choice))
      : [this.rewrite(schema, undefined)];
  }

  #flat(schema: Schema, at: At): Schema {
    const { $ref, type, format, title, description } = schema;
    const about = defined({ title, description });
    if (typeof $ref === "string") {
      if (!this.used.has($ref)) this.used.set($ref, at);
      // Nothing may stand beside a reference.
      return isEmptySchema(about) ? { $ref } : { ...about, anyOf: [{ $ref }] };
    }
    if (schema.anyOf) {
      const choices = schema.anyOf as Schema[];
      return {
        ...about,
        anyOf: choices.map((choice) => this.rewrite(choice, at)),
      };
    }
    if (!type) {
      const values = schema.enum as unknown[] | undefined;
      if (values && !values.some(isObjectLike)) {
        return { ...about, anyOf: byType(values) };
      }
      refuse("a value of no one type", at, "declare its type");
    }
    const kept = Object.fromEntries(
      Object.entries(schema).filter(([keyword]) => KEYWORDS.includes(keyword)),
    );
    if (type === "object") return { ...kept, ...this.#fields(schema, at) };
    if (type === "array") {
      const items = this.rewrite(itemOf(schema)!, { step: "[*]", before: at });
      return { ...kept, items };
    }
    return KNOWN_FORMATS.includes(format as string)
      ? { ...kept, format }
      : kept;
  }

  #fields(
    { properties, required = [], additionalProperties }: Schema,
    at: At,
  ): Schema {
    if (!properties || additionalProperties) {
      refuse(
        "an object with any keys",
        at,
        "declare its keys, or take a list of entries",
      );
    }
    const entries = Object.entries(properties as Properties).filter((
      [, field],
    ) => !isNothing(field));
    const needed = new Set(required as string[]);
    return {
      properties: Object.fromEntries(entries.map(([key, field]) => {
        const schema = this.rewrite(field, { step: stepTo(key), before: at });
        return [key, needed.has(key) ? schema : nullable(schema)];
      })),
      required: entries.map(([key]) => key),
      additionalProperties: false,
    };
  }
}

/**
 * A document in the subset that strict tool calling takes, with only the
 * definitions that it still refers to. What that cannot say is left to the guard.
 */
export function forModels(
  root: Schema,
  definitions: Map<string, Schema>,
): [root: Schema, definitions: Map<string, Schema>] {
  const nameOf = (reference: string): string => reference.split("/")[2]!;
  const lookUp = (reference: string): Schema =>
    reference === "#" ? root : definitions.get(nameOf(reference))!;
  const rewriter = new Rewriter(lookUp), kept = new Map<string, Schema>();
  // The root must be the object itself.
  const { $ref, ...own } = root;
  const rewritten = rewriter.rewriteRoot(
    $ref ? { ...lookUp($ref as string), ...own } : root,
  );
  for (const [reference, at] of rewriter.used) {
    if (reference === "#") continue;
    kept.set(nameOf(reference), rewriter.rewrite(lookUp(reference), at));
  }
  return [rewritten, kept];
}
