// typia reads TypeScript types at build time, so its builders write text. See prepare_typia.js.
import { pathToFileURL } from "node:url";
import { inCache } from "../cache.js";

/** A module that exports typia's check for a shape. */
export function sourceOf(describe) {
  const aliases = [];
  let create = "createIs";
  const union = (members) => `(${members.join(" | ")})`;
  const literal = (value) => JSON.stringify(value);
  const integer = `number & tags.Type<"int64">`;
  const format = (name) => `(string & tags.Format<"${name}">)`;
  const field = ([key, type]) =>
    literal(key) + (type.optional ? `?: ${type.optional}` : `: ${type}`);
  const object = (fields) =>
    `{ ${Object.entries(fields).map(field).join("; ")} }`;
  const root = describe({
    string: "string",
    number: "number",
    integer: `(${integer})`,
    boolean: "boolean",
    literal,
    oneOf: (values) => union(values.map(literal)),
    stringWithin: (min, max) =>
      `(string & tags.MinLength<${min}> & tags.MaxLength<${max}>)`,
    numberWithin: (min, max) =>
      `(number & tags.Minimum<${min}> & tags.Maximum<${max}>)`,
    integerWithin: (min, max) =>
      `(${integer} & tags.Minimum<${min}> & tags.Maximum<${max}>)`,
    matching: ({ source }) => `(string & tags.Pattern<${literal(source)}>)`,
    uuid: format("uuid"),
    email: format("email"),
    dateTime: format("date-time"),
    url: format("uri"),
    date: "Date",
    object,
    strict(fields) {
      create = "createEquals";
      return object(fields);
    },
    record: (value) => `{ [key: string]: ${value} }`,
    array: (item) => `${item}[]`,
    nullable: (item) => union([item, "null"]),
    optional: (item) => ({ optional: item }),
    union,
    tagged: (_, members) => union(members),
    define(name, type) {
      aliases.push(`type ${name} = ${type};`);
      return name;
    },
    ref: (name) => name,
  });
  return [
    `import typia, { type tags } from "typia";`,
    ...aliases,
    `export const check = typia.${create}<${root}>();`,
  ].join("\n");
}

export const load = () => ({
  ready: async (shape) =>
    (await import(pathToFileURL(inCache(`typia/${shape}.js`)).href)).check,
  check: (check) => check,
});
