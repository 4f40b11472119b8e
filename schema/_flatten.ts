import {
  defined,
  distinctSchemas,
  isEmptySchema,
  nothing,
  type Schema,
} from "./_keywords.ts";
import { mergeObjects } from "./_merge.ts";

const ANNOTATIONS = [
  "title",
  "description",
  "examples",
  "deprecated",
  "default",
];

/** The schemas that `schema` is the intersection of, without its own annotations. */
export function membersOf(schema: Schema): Schema[] {
  const { allOf, ...own } = schema;
  if (!allOf) return [schema];
  for (const keyword of ANNOTATIONS) delete own[keyword];
  return distinctSchemas([
    ...isEmptySchema(own) ? [] : [own],
    ...(allOf as Schema[]).flatMap(membersOf),
  ]);
}

/** The schema of each item of a list. There are no tuples, so it may be any of a tuple's members. */
export function itemOf(
  { prefixItems = [], items = [], additionalItems = [] }: Schema,
): Schema | undefined {
  const all = distinctSchemas(
    [prefixItems, items, additionalItems].flat() as Schema[],
  );
  return all.length > 1 ? { anyOf: all } : all[0];
}

function mayShareValues({ type: a }: Schema, { type: b }: Schema): boolean {
  return !a || !b || a === b || `${[a, b].sort()}` === "integer,number";
}

/** Leaves the joining to whoever reads that deep, so that recursion ends. */
function later(schemas: Schema[]): Schema {
  const { title, description } = Object.assign({}, ...[...schemas].reverse());
  return schemas.length > 1
    ? defined({ allOf: schemas, title, description })
    : schemas[0]!;
}

function join(given: Schema[], lookUp: (reference: string) => Schema): Schema {
  if (given.length === 1) return given[0]!;
  // `Lazy` refuses a guard that recurs on the same value, so this ends.
  const follow = (member: Schema): Schema[] =>
    member.$ref
      ? membersOf(lookUp(member.$ref as string)).flatMap(follow)
      : [member];
  const flat = distinctSchemas(given.flatMap(follow));
  const union = flat.find((member) => member.anyOf);
  if (union) {
    const choices = (union.anyOf as Schema[]).filter((choice) =>
      flat.every((member) => mayShareValues(choice, member))
    );
    return choices.length
      ? {
        anyOf: choices.map((choice) => ({
          allOf: flat.map((member) => member === union ? choice : member),
        })),
      }
      : nothing();
  }
  if (flat.some((member) => member.properties)) {
    return mergeObjects(flat, later);
  }
  const items = flat.map(itemOf).filter(Boolean) as Schema[];
  return {
    ...Object.assign({}, ...[...flat].reverse()),
    ...flat.some(({ type }) => type === "integer") && { type: "integer" },
    items: later(items),
    prefixItems: undefined,
    additionalItems: undefined,
  };
}

/**
 * `schema` with no `allOf` at its top, and the keys of all its members. Where
 * two members disagree on a keyword, the first one's stands.
 */
export function flatten(
  schema: Schema,
  lookUp: (reference: string) => Schema,
): Schema {
  const { title, description } = schema;
  return {
    ...join(membersOf(schema), lookUp),
    ...defined({ title, description }),
  };
}
