import { as, is } from "@proven/is";
import { trials } from "./random_guards.ts";
import type { Guard } from "./schemas.ts";

const isPoint = as.Described(is.ObjectOf({ a: is.Number }), { id: "Point" });
const isChain: Guard = is.ObjectOf({ b: as.Optional(is.Lazy(() => isChain)) });

/** Guards whose JSON has a known type, each with some values. */
const TYPED: [Guard, ...unknown[]][] = [
  [is.String, "", "a"],
  [is.Null, null],
  [is.NumberOf({ gt: 0, max: 1 }), 0.5, 1],
  [is.LiteralOneOf(["a", 1, null]), "a", 1],
  [is.Email, "a@b.co", '"a b"@c.de'],
  [is.HttpUrl, "http://ü.de/a b"],
  [is.Ip, "::1"],
  [is.StringOf({ pattern: /^a$/i, endsWith: "A" }), "A"],
  [is.Refine(is.Number, (x) => x !== 1), 1, 2],
  [is.ArrayOf(is.Number, { uniqueBy: String }), [1, 2], [1, 1]],
  [is.TupleOf([is.String], is.ArrayOf(is.Null), [is.Number]), ["", null, 1]],
  [is.RecordOf(is.Number, is.LiteralOneOf(["a", "b"])), { a: 1 }, {}],
  [as.ExactOptional(is.Boolean), true],
  [as.Default(is.Port, 80), 80],
  [isPoint, { a: 1 }],
  [as.Described(isPoint, "A place"), { a: 1 }],
  [is.Refine(isPoint, Boolean), { a: 1 }],
  [isChain, { b: { b: {} } }],
];

const keys = ["a", "b", "c", "0", "a b"];

/** Random guards with marks, references and inexact parts, most of which the "llm" profile can write. */
export const typedTrials = trials({ json: true, keys, leaves: TYPED });

/** The same, with parts of any type. */
export const untypedTrials = trials({
  json: true,
  keys,
  leaves: [
    ...TYPED,
    [is.Unknown, 1],
    [is.Date, null],
    [(x): x is 7 => x === 7, 7],
    [is.RecordOf(is.Null, is.Number), { 1: null }],
    [is.RecordOf(is.Null, is.Not(is.LiteralOf("1")) as never), { 1: null }],
  ],
});
