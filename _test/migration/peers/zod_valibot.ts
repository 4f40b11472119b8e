import * as v from "valibot";
import { z } from "zod";
import { is } from "@proven/is";
import { parse } from "@proven/is/parse";
import type { Peer, Trial } from "../compare.ts";
import {
  hasClass,
  hasOwnConstructor,
  hasSymbolKey,
  inheritsField,
  isNoString,
  like,
} from "../kinds.ts";

type Code = [zod: string | string[], valibot?: string | string[]];

/** Each row's schemas in full, for each of our column's guards. */
const ROWS: Record<string, string | { code: Code[]; ours?: string[] }> = {
  "schema.parse(x)": {
    code: [["[p.parse(x)]", "[v.parse(p, x)]"]],
    ours: ["[parse(x, p)]"],
  },
  "schema.safeParse(x)": {
    code: [["p.safeParse(x).success", "v.safeParse(p, x).success"]],
    ours: ["tryParse(x, p).ok"],
  },
  "v.is": { code: [[[], "v.is(p, x)"], [[], "v.assert(p, x)"]] },
  "z.infer": "a type",
  "z.input": "a type",
  "z.object": { code: [["z.object({ a: p })", "v.object({ a: p })"]] },
  "z.strictObject": {
    code: [["z.strictObject(o.shape)", "v.strictObject(o.entries)"]],
  },
  ".passthrough()": {
    code: [[
      ["o.passthrough()", "z.looseObject(o.shape)"],
      "v.looseObject(o.entries)",
    ], ["o.catchall(p)", "v.objectWithRest(o.entries, p)"]],
  },
  "z.number()": { code: [["z.number()"], [[], "v.number()"]] },
  ".min(2)": {
    code: [["p.min(2)", "v.pipe(p, v.minLength(2))"], [
      "z.number().min(2)",
      "v.pipe(v.number(), v.minValue(2))",
    ]],
  },
  "z.email()": { code: [["z.email()", "v.pipe(p, v.email())"]] },
  "z.iso.datetime()": {
    code: [["z.iso.datetime()", "v.pipe(p, v.isoTimestamp())"]],
  },
  "z.enum": { code: [['z.enum(["a", "b"])', 'v.picklist(["a", "b"])']] },
  "z.union": { code: [["z.union([p, q])", "v.union([p, q])"]] },
  "z.record(key, value)": {
    code: [["z.record(z.string(), p)", "v.record(v.string(), p)"]],
  },
  "z.record": { code: [['z.record(z.enum(["a"]), p)']] },
  ".optional()": {
    code: [["p.optional()", "v.optional(p)"], [
      "p.nullable()",
      "v.nullable(p)",
    ]],
  },
  ".nullish()": { code: [["p.nullish()", "v.nullish(p)"]] },
  ".pick": {
    code: [["o.pick({ a: true })", 'v.pick(o, ["a"])'], ["o.partial()"], [
      [],
      "v.partial(o)",
    ]],
  },
  ".extend": { code: [["o.extend({ b: p })"]] },
  "z.lazy": {
    code: [["z.lazy(() => p)", "v.lazy(() => p)"], [
      "p.refine(Boolean)",
      "v.pipe(p, v.check(Boolean))",
    ], ['p.brand("Id")', 'v.pipe(p, v.brand("Id"))']],
  },
  ".superRefine": {
    code: [[
      'o.superRefine(({ a }, context) => { if (!a) context.addIssue("No"); })',
      "v.pipe(o, v.rawCheck(({ dataset, addIssue }) => { if (dataset.typed && !dataset.value.a) addIssue(); }))",
    ]],
  },
  '.default("a")': { code: [['p.default("a")', 'v.optional(p, "a")']] },
  "z.coerce.date()": {
    code: [["z.coerce.date()", "v.pipe(p, v.toDate())"], [
      "z.coerce.number()",
      "v.pipe(p, v.toNumber())",
    ]],
  },
  "z.stringbool()": { code: [["z.stringbool()"]] },
  "z.coerce": "the rows above, for each field",
  ".trim()": {
    code: [["p.trim()", "v.pipe(p, v.trim())"], [
      "p.toLowerCase()",
      "v.pipe(p, v.toLowerCase())",
    ]],
  },
  ".transform(f)": {
    code: [[
      "p.transform((text) => text.length).pipe(q)",
      "v.pipe(p, v.transform((text) => text.length), q)",
    ]],
  },
  "z.preprocess(f, schema)": {
    code: [["z.preprocess((given) => String(given), p)"]],
  },
  '.catch("a")': { code: [['p.catch("a")', 'v.fallback(p, "a")']] },
  '{ error: "text" }': "a message",
  "z.flattenError": "a message",
  "z.config": "a message",
  ".describe": "no verdict",
};

function peer(
  name: string,
  column: 0 | 1,
  parseWith: (schema: never, x: unknown) => unknown,
  stated: Record<string, Trial>,
): Omit<Peer, "scope"> {
  const trials = Object.entries(ROWS).map(([key, row]) => [
    key,
    typeof row === "string" ? row : {
      theirs: row.code.map((code) => code[column] ?? []),
      ours: row.ours,
      ...stated[key],
    },
  ]);
  return {
    name,
    page: "zod_valibot.md",
    heading: "# Zod and Valibot",
    trials: Object.fromEntries(trials),
    // What each parses is compared, in a list so that `false` is no refusal.
    apply(made, x, side) {
      if (side === "ours") {
        return is.Function(made) ? [parse(x, made as never)] : made;
      }
      return made?.["~standard"] ? [parseWith(made as never, x)] : made;
    },
  };
}

const FUNCTIONS = { "take a function that has the fields": is.Function };
const SYMBOLS = { "symbol keys": hasSymbolKey };
const INHERITED = { "inherited keys": inheritsField };
const LEAP_OR_SMALL = {
  "leap seconds": like(/:60Z$/),
  "a small `t` or `z`": like(/[tz]/),
};
const NOT_DATA = {
  "a promise, or a request's parts": is.UnionOf([
    is.Promise,
    is.UrlSearchParams,
    is.FormData,
    is.Headers,
    is.Request,
    is.Response,
  ]),
};
const FEWER_SPELLINGS = { "fewer": is.String };

const BOTH: Record<string, Trial> = {
  "z.strictObject": { onlyOursTakes: INHERITED },
  "z.email()": {
    onlyOursTakes: {
      "a quoted name": like(/^"/),
      "more signs": like(/!/),
      "an address in brackets": like(/\]$/),
      "any last label": like(/\.(\w|\w*\d)$/),
    },
    onlyTheirsTakes: { "64 characters": like(/^[^@]{65}/) },
  },
  ".pick": { onlyTheirsTakes: NOT_DATA },
};

export const ZOD: Peer = {
  ...peer("Zod", 0, z.parse, {
    ...BOTH,
    ".passthrough()": {
      onlyTheirsTakes: SYMBOLS,
      onlyOursTakes: INHERITED,
      resultsDiffer: { ...SYMBOLS, ...INHERITED },
    },
    "z.iso.datetime()": {
      onlyOursTakes: { ...LEAP_OR_SMALL, offsets: like(/\+/) },
    },
    "z.record(key, value)": { onlyTheirsTakes: { "of no class": hasClass } },
    "z.coerce.date()": {
      onlyTheirsTakes: { ...FEWER_SPELLINGS, "from strings only": isNoString },
    },
    "z.stringbool()": {
      onlyTheirsTakes: { "no `y` or `enabled`": like(/^(y|enabled)$/) },
      onlyOursTakes: { "a boolean": is.Boolean, "a list of one": is.Array },
    },
  }),
  scope: {
    z,
    p: z.string(),
    q: z.custom(Boolean),
    o: z.object({ a: z.custom(is.Number) }),
  },
  throughout: { onlyOursTakes: FUNCTIONS },
};

export const VALIBOT: Peer = {
  ...peer("Valibot", 1, v.parse, {
    ...BOTH,
    ".passthrough()": { onlyTheirsTakes: SYMBOLS, resultsDiffer: SYMBOLS },
    ".min(2)": {
      onlyTheirsTakes: {
        "code points": (x) => is.String(x) && [...x].length < x.length,
        infinities: is.Infinite,
      },
    },
    "z.iso.datetime()": {
      onlyOursTakes: LEAP_OR_SMALL,
      onlyTheirsTakes: { "a real day": like(/^2023-02-29/) },
    },
    "z.record(key, value)": {
      onlyTheirsTakes: {
        "of no class": hasClass,
        ...SYMBOLS,
        "`constructor`": hasOwnConstructor,
      },
    },
    "z.coerce.date()": {
      onlyTheirsTakes: FEWER_SPELLINGS,
      onlyOursTakes: {
        "a value that needs none": is.UnionOf([is.Number, is.Date]),
        "a list of one": is.Array,
      },
    },
  }),
  scope: {
    v,
    p: v.string(),
    q: v.custom(Boolean),
    o: v.object({ a: v.custom(is.Number) }),
  },
  throughout: {
    onlyOursTakes: FUNCTIONS,
    onlyTheirsTakes: { "Valibot's take an array": is.Array },
  },
};
