import { is } from "unknownutil";
import { definitionsBy } from "./definitions.js";

export const load = () => ({
  builders: {
    string: is.String,
    number: is.Number,
    boolean: is.Boolean,
    // It has neither, but takes any function: that keeps it in the real workloads.
    integer: (x) => Number.isInteger(x),
    matching: (pattern) => (x) => typeof x === "string" && pattern.test(x),
    literal: is.LiteralOf,
    oneOf: is.LiteralOneOf,
    object: (fields) => is.ObjectOf(fields),
    strict: (fields) => is.StrictOf(is.ObjectOf(fields)),
    record: (value) => is.RecordOf(value),
    array: is.ArrayOf,
    nullable: (guard) => is.UnionOf([guard, is.Null]),
    optional: is.OptionalOf,
    union: is.UnionOf,
    tagged: (_, members) => is.UnionOf(members),
    ...definitionsBy((get) => (x) => get()(x)),
  },
  finish: (guard) => guard,
  check: (guard) => guard,
});
