import { POOL } from "../pool.ts";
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
  "z.discriminatedUnion": {
    code: [[
      'z.discriminatedUnion("a", [z.object({ a: z.literal(1), b: p }), z.object({ a: z.literal("a") })])',
      'v.variant("a", [v.object({ a: v.literal(1), b: p }), v.object({ a: v.literal("a") })])',
    ]],
  },
  "z.iso.duration()": { code: [["z.iso.duration()"]] },
  "z.url()": { code: [["z.url()"]] },
  "z.file().max(1)": {
    code: [["z.file().max(1)", "v.pipe(v.file(), v.maxSize(1))"]],
  },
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
  ".extend": {
    code: [["o.extend({ b: p })"], ["o.strict().extend({ b: p })"], [
      "o.loose().extend({ b: p })",
    ]],
    ours: ["o", "is.StrictOf(o)", "is.LooseOf(o)"].map((o) =>
      `((o) => is.ExtendOf(o, { b: p }))(${o})`
    ),
  },
  ".merge": {
    code: [["o.merge(o2)"], ["o.loose().merge(o2)"], ["o.merge(o2.loose())"], [
      "o.merge(o2.strict())",
    ]],
    ours: [
      "o, o2",
      "is.LooseOf(o), o2",
      "o, is.LooseOf(o2)",
      "o, is.StrictOf(o2)",
    ].map((both) =>
      `((o, o2) => is.ExtendOf(is.ExtendOf(o2, o), o2))(${both})`
    ),
  },
  ".shape": { code: [["o.shape.a", "o.entries.a"]] },
  "z.deepPartial": { code: [["z.deepPartial(z.object({ a: o }))"]] },
  "z.intersection": {
    code: [[
      ["z.intersection(o, o2)", "o.strict().and(o2)"],
      "v.intersect([o, o2])",
    ]],
  },
  ".and": { code: [["o.strict().and(o2.strict())"]] },
  ".refine": {
    code: [[
      "o.refine(({ a }) => a !== 0, { when: ({ value, issues }) => Object(value) === value && !issues.length })",
      'v.pipe(o, v.partialCheck([["a"]], ({ a }) => a !== 0))',
    ]],
  },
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
  '.default("a")': {
    code: [[['p.default("a")', 'p.optional().default("a")']]],
  },
  '.prefault("1")': { code: [['p.prefault("1")', 'v.optional(p, "1")']] },
  "z.coerce.string()": { code: [["z.coerce.string()"]] },
  "z.coerce.date()": {
    code: [["z.coerce.date()", "v.pipe(p, v.toDate())"], [
      "z.coerce.number()",
      "v.pipe(p, v.toNumber())",
    ]],
  },
  "z.stringbool()": { code: [["z.stringbool()"]] },
  "z.coerce": "the rows above, for each field",
  ".trim()": {
    code: [["z.string().trim().pipe(p)", "v.pipe(v.string(), v.trim(), p)"], [
      "z.string().toLowerCase().pipe(p)",
      "v.pipe(v.string(), v.toLowerCase(), p)",
    ]],
  },
  ".transform(f)": {
    code: [[
      "p.transform((text) => text.length)",
      "v.pipe(p, v.transform((text) => text.length))",
    ]],
  },
  "z.NEVER": {
    code: [[
      'p.transform((text, context) => text.length > 2 ? [text] : (context.addIssue("Too short"), z.NEVER))',
      "v.pipe(p, v.rawTransform(({ dataset: { value }, addIssue, NEVER }) => value.length > 2 ? [value] : (addIssue(), NEVER)))",
    ]],
  },
  "v.parseJson": {
    code: [[
      "z.string().transform((text) => JSON.parse(text)).pipe(o)",
      "v.pipe(v.string(), v.parseJson(), o)",
    ]],
  },
  "z.array(schema.catch(undefined))": {
    code: [[
      "z.array(p.optional().catch(undefined)).transform((list) => list.filter((item) => item !== undefined))",
      "v.pipe(v.array(v.fallback(v.optional(p), undefined)), v.filterItems((item) => item !== undefined))",
    ]],
  },
  "z.record(key, schema.catch(undefined))": {
    code: [[
      "z.record(z.string(), p.optional().catch(undefined)).transform((all) => Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)))",
    ]],
  },
  "McpServer": "it is run with the real server, among the clients",
  ".pipe": {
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

const MORE = [
  ...[
    "PT1.5S",
    "PT1,5S",
    "PT.5S",
    "P1DT2H",
    "P1Y2D",
    "PT1H1.5S",
    "pt1s",
    "P1W",
  ],
  ...["https://a.de/\tb\n", "https://a\n.de ", '{"a":1}', '{"a":"1"}'],
  ...[{ a: 1, b: "b", c: 1 }, { a: { a: 1 } }, { a: {} }, { a: { a: "a" } }],
];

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
    pool: {
      ...POOL,
      ...Object.fromEntries(MORE.map((x) => [JSON.stringify(x), x])),
      largeFile: new File(["ab"], "a"),
    },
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
    "z.iso.duration()": {
      onlyTheirsTakes: { "no unit is skipped": like(/Y\dD|H[\d.]+S/) },
      onlyOursTakes: { "small letters": like(/^p/) },
    },
    "z.record(key, schema.catch(undefined))": {
      onlyTheirsTakes: { "of no class": hasClass },
      onlyOursTakes: { "`constructor`": hasOwnConstructor },
    },
    "z.deepPartial": { onlyTheirsTakes: NOT_DATA },
    "z.coerce.string()": { onlyTheirsTakes: { "`undefined`": is.Undefined } },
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
    o2: z.object({ b: z.string() }),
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
    o2: v.object({ b: v.string() }),
  },
  throughout: {
    onlyOursTakes: FUNCTIONS,
    onlyTheirsTakes: { "Valibot's take an array": is.Array },
  },
};
