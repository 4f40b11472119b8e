import T from "typebox";
import { Compile } from "typebox/compile";

export function load() {
  let context;
  return {
    builders: {
      string: T.String(),
      number: T.Number(),
      integer: T.Integer(),
      boolean: T.Boolean(),
      literal: (value) => value === null ? T.Null() : T.Literal(value),
      oneOf: T.Enum,
      stringWithin: (minLength, maxLength) =>
        T.String({ minLength, maxLength }),
      integerWithin: (minimum, maximum) => T.Integer({ minimum, maximum }),
      matching: ({ source }) => T.String({ pattern: source }),
      uuid: T.String({ format: "uuid" }),
      email: T.String({ format: "email" }),
      dateTime: T.String({ format: "date-time" }),
      object: T.Object,
      strict: (fields) => T.Object(fields, { additionalProperties: false }),
      record: (value) => T.Record(T.String(), value),
      array: T.Array,
      nullable: (item) => T.Union([item, T.Null()]),
      optional: T.Optional,
      union: T.Union,
      tagged: (_, members) => T.Union(members),
      // A reference becomes a function, which keeps the code small enough to be optimised.
      define(name, schema) {
        (context ??= {})[name] = schema;
        return T.Ref(name);
      },
      ref: T.Ref,
    },
    finish(schema) {
      const named = context;
      context = undefined;
      return named ? Compile(named, schema) : Compile(schema);
    },
    check: (validator) => (x) => validator.Check(x),
  };
}
