import * as z from "zod";
import { definitionsBy } from "./definitions.js";

export function load({ jitless = false, compiled }) {
  z.config({ jitless });
  return {
    builders: {
      string: z.string(),
      number: z.number(),
      integer: z.int(),
      boolean: z.boolean(),
      literal: (value) => value === null ? z.null() : z.literal(value),
      oneOf: (values) =>
        typeof values[0] === "string" ? z.enum(values) : z.literal(values),
      stringWithin: (min, max) => z.string().min(min).max(max),
      integerWithin: (min, max) => z.int().min(min).max(max),
      matching: (pattern) => z.string().regex(pattern),
      uuid: z.guid(),
      email: z.email(),
      dateTime: z.iso.datetime({ offset: true }),
      object: z.object,
      strict: z.strictObject,
      record: (value) => z.record(z.string(), value),
      array: z.array,
      nullable: z.nullable,
      optional: z.optional,
      union: z.union,
      tagged: z.discriminatedUnion,
      ...definitionsBy(z.lazy),
    },
    finish: compiled ? z.compile : (schema) => schema,
    check: (schema) => (x) => z.validate(schema, x),
    hasNoIssues: (schema) => (x) => !schema.safeParse(x).error?.issues.length,
    parse: (schema) => (x) => schema.parse(x),
  };
}
