import { Ajv } from "ajv";
import addFormats from "ajv-formats";

export function load() {
  // Inlined references make functions too large to be optimised.
  const ajv = addFormats(new Ajv({ discriminator: true, inlineRefs: false }));
  const optional = new WeakSet();
  const object = (properties) => ({
    type: "object",
    properties,
    required: Object.keys(properties).filter((key) =>
      !optional.has(properties[key])
    ),
  });
  return {
    builders: {
      string: { type: "string" },
      number: { type: "number" },
      integer: { type: "integer" },
      boolean: { type: "boolean" },
      literal: (value) => ({ const: value }),
      oneOf: (values) => ({ enum: values }),
      stringWithin: (minLength, maxLength) => ({
        type: "string",
        minLength,
        maxLength,
      }),
      integerWithin: (minimum, maximum) => ({
        type: "integer",
        minimum,
        maximum,
      }),
      matching: ({ source }) => ({ type: "string", pattern: source }),
      uuid: { type: "string", format: "uuid" },
      email: { type: "string", format: "email" },
      dateTime: { type: "string", format: "date-time" },
      object,
      strict: (fields) => ({ ...object(fields), additionalProperties: false }),
      record: (value) => ({ type: "object", additionalProperties: value }),
      array: (items) => ({ type: "array", items }),
      // `anyOf` makes an error object for each member that fails.
      nullable: (item) =>
        item.type
          ? { ...item, nullable: true }
          : { if: { type: "null" }, else: item },
      optional(item) {
        const copy = { ...item };
        optional.add(copy);
        return copy;
      },
      union: (anyOf) => ({ anyOf }),
      tagged: (propertyName, oneOf) => ({
        type: "object",
        discriminator: { propertyName },
        required: [propertyName],
        oneOf,
      }),
      define(name, schema) {
        ajv.removeSchema(name).addSchema(schema, name);
        return { $ref: name };
      },
      ref: (name) => ({ $ref: name }),
    },
    finish: (schema) => ajv.compile(schema),
    check: (validate) => validate,
  };
}
