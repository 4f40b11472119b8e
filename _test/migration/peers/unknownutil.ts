import * as unknownutil from "unknownutil";
import type { Peer } from "../compare.ts";
import {
  hasHole,
  hasOwnConstructor,
  hasSymbolKey,
  inheritsField,
} from "../kinds.ts";

const { is } = unknownutil;

const COMMON = {
  page: "unknownutil.md",
  throughout: {
    onlyTheirsTakes: { "records in 3 skip symbol keys": hasSymbolKey },
    onlyOursTakes: { "records check inherited keys": inheritsField },
  },
  scope: {
    ...unknownutil,
    p: is.String,
    q: Boolean,
    o: is.ObjectOf({ a: is.Number }),
  },
};

const SAME = [
  ..."Any Array BigInt Boolean Function Map Null Nullish Number Primitive Record Set String Symbol Undefined Unknown"
    .split(" "),
  "InstanceOf(C)",
  "LiteralOf(0)",
  'LiteralOneOf(["a", 1, NaN])',
  "MapOf(p)",
  "ObjectOf({ a: p })",
  "ParametersOf([p])",
  "SetOf(q)",
  "TupleOf([p, q])",
  "UnionOf([p, q])",
];

/** npm lacks version 4, so its rows are run on 3, which has the same guards. */
const ROWS_OF_4: Peer = {
  ...COMMON,
  name: "unknownutil 3, on the rows for 4",
  heading: "## unknownutil 4",
  tests: Object.fromEntries(
    SAME.map((code) => [code.split("(")[0], `is.${code}`]),
  ),
  trials: {
    assert: { theirs: ["assert(x, p)", "ensure(x, p)"] },
    ".name": "no verdict",
    "is.ArrayOf(p)": { onlyTheirsTakes: { Holes: hasHole } },
    "is.RecordObject": {
      onlyOursTakes: {
        "a null prototype": (x) => !Object.getPrototypeOf(x),
        "an own key `constructor`": hasOwnConstructor,
      },
    },
    "is.StrictOf": { theirs: ["is.StrictOf(o)"] },
    "is.PickOf": { theirs: ['is.PickOf(o, ["a"])'] },
    "is.IntersectionOf": { theirs: ["is.IntersectionOf([p, q])"] },
    predObj: "only the types differ",
    "is.RequiredOf": { theirs: ["is.RequiredOf(o)", "is.PartialOf(o)"] },
    hasOptional: "not in 3",
    "as.Unoptional": "not in 3",
    "is.RecordOf(p, keys)": {
      theirs: ['is.RecordOf(p, is.LiteralOneOf(["a"]))'],
    },
    "is.RecordOf(q, is.Number)": {
      onlyOursTakes: { "numeric keys": (x) => Object.hasOwn(x, 0) },
    },
    "is.MapOf<T, K>(p)": "only the types differ",
    "(x) => p(x)": { theirs: ["p"] },
    "is.ArrayOf(1)": "no verdict",
  },
};

const ROWS_OF_3: Peer = {
  ...COMMON,
  name: "unknownutil 3",
  heading: "## unknownutil 3",
  trials: {
    "is.ReadonlyTupleOf([p])": { onlyTheirsTakes: { Holes: hasHole } },
    "is.Optional(p)": "tests of guards, not of values",
    "getMetadata(p)": "no verdict",
  },
};

export const UNKNOWNUTIL = [ROWS_OF_4, ROWS_OF_3];
