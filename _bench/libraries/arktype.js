import { type } from "arktype";

export function load() {
  let aliases;
  return {
    builders: {
      string: type.string,
      number: type.number,
      integer: "number.integer",
      boolean: type.boolean,
      literal: type.unit,
      oneOf: (values) => type.enumerated(...values),
      stringWithin: (min, max) => `${min} <= string <= ${max}`,
      numberWithin: (min, max) => `${min} <= number <= ${max}`,
      integerWithin: (min, max) => `${min} <= number.integer <= ${max}`,
      matching: (pattern) => pattern,
      uuid: "string.uuid",
      email: "string.email",
      dateTime: "string.date.iso",
      url: "string.url",
      date: "Date",
      object: (fields) => fields,
      strict: (fields) => ({ ...fields, "+": "reject" }),
      record: (value) => ({ "[string]": value }),
      array: (item) => [item, "[]"],
      nullable: (item) => [item, "|", "null"],
      optional: (item) => [item, "?"],
      union: (members) => members.reduce((a, b) => [a, "|", b]),
      // `type.or` is quicker to build, but cannot see the names of a module.
      tagged: (_, members) =>
        aliases ? members.reduce((a, b) => [a, "|", b]) : type.or(...members),
      define(name, definition) {
        (aliases ??= {})[name] = definition;
        return name;
      },
      ref(name) {
        aliases ??= {};
        return name;
      },
    },
    finish(root) {
      const named = aliases;
      aliases = undefined;
      return named ? type.module({ ...named, root }).root : type(root);
    },
    check: (schema) => schema.allows,
  };
}
