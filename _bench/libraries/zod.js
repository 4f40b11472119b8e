import * as z from "zod";
import { recordOfForm } from "../workloads/requests.js";
import { definitionsBy } from "./definitions.js";

export function load({ jitless = false, compiled }) {
  z.config({ jitless });
  const issues = (schema) => (x) => schema.safeParse(x).error?.issues;
  const integerText = (min, max) => z.coerce.number().int().min(min).max(max);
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
      numberWithin: (min, max) => z.number().min(min).max(max),
      integerWithin: (min, max) => z.int().min(min).max(max),
      matching: (pattern) => z.string().regex(pattern),
      uuid: z.guid(),
      email: z.email(),
      dateTime: z.iso.datetime({ offset: true }),
      url: z.url(),
      date: z.date(),
      dateText: z.iso.datetime({ offset: true }).transform((x) => new Date(x)),
      formInteger: integerText,
      checkbox: z.stringbool().default(false),
      queryInteger: integerText,
      queryBoolean: z.stringbool(),
      trimmedWithin: (min, max) => z.string().trim().min(min).max(max),
      defaulted: (item, value) => item.default(value),
      mapped: (item, convert) => item.transform(convert),
      caught: (item, value) => item.catch(value),
      refined: (item, test) => item.refine(test),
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
    issues,
    parse: (schema) => (x) => schema.parse(x),
    standard: (schema) => schema,
    parseForm: (schema) => (x) => schema.parse(recordOfForm(x)),
    parseQuery: (schema) => (x) => schema.parse(x),
    parseIssues: issues,
  };
}
