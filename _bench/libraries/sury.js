import * as S from "sury";

const within = (schema, min, max) => schema.with(S.gte, min).with(S.lte, max);

/** Sury names a recursive schema around its definition, so a shape is described once to learn the names, and again within them. */
function withRecursion(describe, builders) {
  const defined = new Map(), refs = new Map();
  let root;
  function run() {
    root = describe({
      ...builders,
      define(name, schema) {
        defined.set(name, schema);
        return refs.get(name) ?? schema;
      },
      ref(name) {
        if (!refs.has(name)) refs.set(name, undefined);
        return refs.get(name) ?? S.string;
      },
    });
  }
  function enter([name, ...others]) {
    if (!name) return run();
    S.recursive(name, (ref) => {
      refs.set(name, ref);
      enter(others);
      return defined.get(name);
    });
  }
  run();
  if (!refs.size) return root;
  return S.recursive("Root", () => {
    enter([...refs.keys()]);
    return root;
  });
}

/** It stops at the first. */
function issues(schema) {
  const parse = S.parseAsResult(schema);
  return (x) => {
    const { error } = parse(x);
    return error && [error];
  };
}

export function load() {
  return {
    describe: withRecursion,
    builders: {
      string: S.string,
      number: S.number,
      integer: S.integer,
      boolean: S.boolean,
      literal: S.literal,
      oneOf: S.union,
      stringWithin: (min, max) =>
        S.string.with(S.minLength, min).with(S.maxLength, max),
      numberWithin: (min, max) => within(S.number, min, max),
      integerWithin: (min, max) => within(S.integer, min, max),
      matching: (pattern) => S.string.with(S.pattern, pattern),
      uuid: S.uuid,
      email: S.email,
      dateTime: S.isoDateTime,
      url: S.uri,
      date: S.date,
      dateText: S.isoDateTime.with(S.to, S.date),
      formInteger: (min, max) => within(S.integer, min, max),
      checkbox: S.boolean,
      queryInteger: (min, max) =>
        S.string.with(S.to, within(S.integer, min, max)),
      queryBoolean: S.string.with(S.to, S.boolean),
      trimmedWithin: (min, max) =>
        S.string.with(S.trim).with(S.minLength, min).with(S.maxLength, max),
      defaulted: (item, value) => S.optional(item, value),
      mapped: (item, convert) => item.with(S.to, S.unknown, convert),
      refined: (item, test) => item.with(S.refine, test),
      object: S.schema,
      strict: (fields) => S.strict(S.schema(fields)),
      record: S.record,
      array: S.array,
      nullable: (item) => S.nullable(item),
      optional: (item) => S.optional(item),
      union: S.union,
      tagged: (_, members) => S.union(members),
    },
    finish: (schema) => schema,
    check: (schema) => S.isInput(schema),
    parse: (schema) => S.parseOrThrow(schema),
    standard: (schema) => schema,
    parseForm: (schema) => S.parseOrThrow(S.formData.with(S.to, schema)),
    parseQuery: (schema) => S.parseOrThrow(schema),
    issues,
    parseIssues: issues,
  };
}
