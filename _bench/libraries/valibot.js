import * as v from "valibot";
import { recordOfForm } from "../workloads/requests.js";
import { definitionsBy } from "./definitions.js";

const text = (...actions) => v.pipe(v.string(), ...actions);
const integer = (...actions) => v.pipe(v.number(), v.integer(), ...actions);
const integerText = (min, max) =>
  text(v.toNumber(), v.integer(), v.minValue(min), v.maxValue(max));
const issues = (schema) => (x) => v.safeParse(schema, x).issues;

export const load = () => ({
  builders: {
    string: v.string(),
    number: v.number(),
    integer: integer(),
    boolean: v.boolean(),
    literal: (value) => value === null ? v.null() : v.literal(value),
    oneOf: v.picklist,
    stringWithin: (min, max) => text(v.minLength(min), v.maxLength(max)),
    numberWithin: (min, max) =>
      v.pipe(v.number(), v.minValue(min), v.maxValue(max)),
    integerWithin: (min, max) => integer(v.minValue(min), v.maxValue(max)),
    matching: (pattern) => text(v.regex(pattern)),
    uuid: text(v.uuid()),
    email: text(v.email()),
    dateTime: text(v.isoTimestamp()),
    url: text(v.url()),
    date: v.date(),
    dateText: text(v.isoTimestamp(), v.toDate()),
    formInteger: integerText,
    checkbox: v.pipe(v.optional(v.string(), "off"), v.parseBoolean()),
    queryInteger: integerText,
    queryBoolean: text(v.parseBoolean()),
    trimmedWithin: (min, max) =>
      text(v.trim(), v.minLength(min), v.maxLength(max)),
    // Its default is what is sent, and not the finished value.
    defaulted: (item, value) =>
      v.optional(item, item.type === "string" ? `${value}` : value),
    mapped: (item, convert) => v.pipe(item, v.transform(convert)),
    caught: v.fallback,
    refined: (item, test) => v.pipe(item, v.check(test)),
    object: v.object,
    strict: v.strictObject,
    record: (value) => v.record(v.string(), value),
    array: v.array,
    nullable: v.nullable,
    optional: v.optional,
    union: v.union,
    tagged: v.variant,
    ...definitionsBy(v.lazy),
  },
  finish: (schema) => schema,
  check: (schema) => (x) => v.is(schema, x),
  issues,
  parse: (schema) => (x) => v.parse(schema, x),
  standard: (schema) => schema,
  parseForm: (schema) => (x) => v.parse(schema, recordOfForm(x)),
  parseQuery: (schema) => (x) => v.parse(schema, x),
  parseIssues: issues,
});
