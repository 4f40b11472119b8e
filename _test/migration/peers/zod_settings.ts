// Other settings for the rows of the Zod page, in which a value that is converted twice or not at all would show.
import * as v from "valibot";
import { z } from "zod";
import { as, is } from "@proven/is";
import { parse } from "@proven/is/parse";
import type { Peer, Trial } from "../compare.ts";

const exclaim = (text: string) => text + "!";
const toCents = (dollars: number) => dollars * 100;
const label = (page: number) => "#" + page;

/** The peer's scope and ours, with these guards as `p`, as the field of `o`, and within `o2`. */
// deno-lint-ignore no-explicit-any
function withGuards(peer: Peer, zod: any[], valibot: any[], ours: any[]): Peer {
  const isZod = peer.name === "Zod", [p, a] = isZod ? zod : valibot;
  const object = (isZod ? z.object : v.object) as (fields: object) => unknown;
  return {
    ...peer,
    scope: { ...peer.scope, p, o: object({ a }), o2: object({ b: p }) },
    ourScope: {
      p: ours[0],
      o: is.ObjectOf({ a: ours[1] }),
      o2: is.ObjectOf({ b: ours[0] }),
    },
  };
}

export function converting(peer: Peer): Peer {
  return withGuards(
    peer,
    [
      z.string().transform(exclaim),
      z.custom<number>(is.Number).transform(toCents),
    ],
    [
      v.pipe(v.string(), v.transform(exclaim)),
      v.pipe(v.custom<number>(is.Number), v.transform(toCents)),
    ],
    [
      as.Mapped(is.String, exclaim, is.String),
      as.Mapped(is.Number, toCents, is.Number),
    ],
  );
}

/** The field `v` as a form names it. */
function formOf(name: string, x: unknown): [string, string][] {
  if (x === undefined) return [];
  if (typeof x === "string") return [[name, x]];
  return Object.entries(x as object).flatMap(([key, part]) =>
    formOf(`${name}[${key}]`, part)
  );
}

const FORMS = [
  ...[
    "3",
    "0",
    "45",
    "1",
    "a",
    "4.5",
    "",
    " ",
    '{"a":"3"}',
    '{"a":3}',
    undefined,
  ],
  ...[["3"], ["3", "x", "45"], { a: "3" }, { a: "x" }, { a: "0" }, { b: "3" }],
  ...[{ a: "1", b: "3" }, { a: "3", b: "45" }, { a: "3", b: "4", c: "5" }],
  ...[{ a: "a" }, { a: { a: "3" } }, { a: "3", b: "" }],
];

/** Theirs gets the strings that a server has made of a form, and reads whole numbers. Ours gets the form. */
export function fromForm(peer: Peer): Peer {
  const zod = z.string().regex(/^\d+$/).transform(Number);
  const valibot = v.pipe(v.string(), v.digits(), v.transform(Number));
  const setting = withGuards(
    peer,
    [zod.transform(label), zod],
    [v.pipe(valibot, v.transform(label)), valibot],
    [as.Mapped(is.Integer, label, is.String), is.Integer],
  );
  const record = "z.record(key, schema.catch(undefined))";
  const notInForms = "it takes no guard that a form's field could have";
  return {
    ...setting,
    pool: Object.fromEntries(FORMS.map((x) => [JSON.stringify(x), x])),
    trials: {
      ...peer.trials,
      "schema.parse(x)": notInForms,
      "schema.safeParse(x)": notInForms,
      "v.is": notInForms,
      [record]: {
        ...peer.trials[record] as Trial,
        resultsDiffer: { "goes deeper": (x) => is.PlainObject(x?.a) },
      },
    },
    apply(made, x, side) {
      if (side === "theirs") return peer.apply!(made, x, side);
      const form = new URLSearchParams(formOf("v", x));
      return [parse(form, is.ObjectOf({ v: made }), { from: "form" }).v];
    },
  };
}
