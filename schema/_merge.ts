import { declarationsOf } from "../_core/guard/declarations.ts";
import {
  defined,
  distinctSchemas,
  isEmptySchema,
  isSameSchema,
  type Schema,
} from "./_keywords.ts";

/** What a plain object's schema can hold and still be merged with another. */
const MERGEABLE = [
  "type",
  "properties",
  "required",
  "additionalProperties",
  "title",
  "description",
];

export type Properties = Record<string, Schema>;

function isMergeable(schema: Schema): boolean {
  return !!schema.properties &&
    Object.keys(schema).every((keyword) => MERGEABLE.includes(keyword));
}

/** The schema of the objects that fit all of `members`, with `join` for a key that several declare. */
export function mergeObjects(
  members: Schema[],
  join: (schemas: Schema[]) => Schema,
): Schema {
  const byKey = declarationsOf(
    members.map(({ properties = {}, additionalProperties }) => ({
      named: Object.entries(properties as Properties),
      other: () => additionalProperties as Schema | undefined,
    })),
  );
  const required = [
    ...new Set(members.flatMap(({ required = [] }) => required as string[])),
  ];
  return defined({
    ...Object.assign({}, ...[...members].reverse()),
    properties: Object.fromEntries(
      Array.from(byKey, ([key, schemas]) => [key, join(schemas)]),
    ),
    required: required.length ? required : undefined,
  });
}

/** All of `members`, with the objects among them as one where that means the same. */
export function allOf(members: Schema[]): Schema {
  let kept = distinctSchemas(
    members.filter((member) => !isEmptySchema(member)),
  );
  const objects = kept.filter(isMergeable);
  const keyCount = new Set(
    objects.flatMap(({ properties }) => Object.keys(properties as Properties)),
  ).size;
  // A member with a rule for other keys applies it to those that only others declare.
  const ruling = objects.filter((member) => "additionalProperties" in member);
  const isExact = ruling.every(({ properties, additionalProperties }) =>
    isSameSchema(additionalProperties, ruling[0]!.additionalProperties) &&
    Object.keys(properties as Properties).length === keyCount
  );
  if (objects.length > 1 && isExact) {
    kept = [
      mergeObjects(objects, allOf),
      ...kept.filter((member) => !isMergeable(member)),
    ];
  }
  return kept.length > 1 ? { allOf: kept } : kept[0] ?? {};
}
