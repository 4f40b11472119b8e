// A value that passed a guard is still an ordinary value.
import { as, ensure, is, type JsonValue, type PredicateType } from "@proven/is";
import { given, typeOf } from "./_expect.ts";

export function reassigned(s: string, other: string | null, n: number | null) {
  if (is.Email(s) && is.Email(other)) {
    let copy = s;
    copy = other;
    copy = copy.trim();
    [s].push(copy, other, "plain");
    new Map([[s, 1]]).get("plain");
  }
  if (is.Port(n)) {
    let next = n;
    next++;
    next = next * 2;
  }
  given<string[]>().filter(is.Email).push("plain");
  given<Date[]>().filter(is.ValidDate).push(new Date());
  let found = given<string[]>().find(is.StringOf({}));
  found = `${found}`;
}

export function objects(row: { a: string } | null, list: string[] | null) {
  if (is.StrictOf(is.ObjectOf({ a: is.String }))(row)) {
    row satisfies Record<string, string> & JsonValue;
    typeOf(Object.values(row)).is<string[]>(true);
    [row].push({ a: "plain" }, { ...row });
  } else typeOf(row).is<{ a: string } | null>(true);
  if (is.ArrayOf(is.Uuid)(list)) {
    list satisfies JsonValue;
    list.push("plain");
    [list].push(["plain"]);
  } else typeOf(list).is<string[] | null>(true);
  const isRow = as.Brand<"Row">()(is.ObjectOf({ a: is.Email }));
  given<PredicateType<typeof isRow>>() satisfies JsonValue;
}

export function inferredFromALiteral(flag: boolean) {
  const row = flag ? { a: "" } : null;
  if (!is.ObjectOf({ a: is.Email })(row)) {
    typeOf(row).is<{ a: string } | null>(true);
  }
  const pair = flag ? ["", 1] as const : null;
  if (!is.ReadonlyOf(is.TupleOf([is.Email, is.Port]))(pair)) {
    typeOf(pair).is<readonly ["", 1] | null>(true);
  }
}

export function tuples(pair: [string, number] | null, alone: [string]) {
  const isPair = is.TupleOf([is.Email, is.Integer]);
  if (isPair(pair)) {
    [pair].push(["plain", 1]);
    pair.join(",");
    if (!isPair(pair)) typeOf(pair[1]).is<number>(true);
  } else typeOf(pair).is<[string, number] | null>(true);
  if (is.NonEmpty(alone)) parseFloat(...alone);
  if (!is.NonEmpty(alone)) typeOf(alone).is<[string]>(true);
  const open = given<[string, ...string[]] | null>();
  if (!is.NonEmpty(open)) typeOf(open).is<[string, ...string[]] | null>(true);
}

export function keys(text: string, some: "a" | "c", all: "a" | "b") {
  const table = { a: 1, b: 2 };
  if (is.KeyOf(table)(text)) table[text]++;
  else typeOf(text).is<string>(true);
  if (is.KeyOf(table)(some)) table[some]++;
  if (is.NonEmptyString(all)) table[all]++;
  else typeOf(all).is<"a" | "b">(true);
  table[ensure(given<"a" | null>(), is.NonEmptyString)]++;
  if (is.Uuid(text)) given<Record<string, number>>()[text] = 1;
  // The key may be absent, or inherited.
  if (!is.KeyOf(given<{ a?: 1 }>())(some)) typeOf(some).is<"a" | "c">(true);
  const method = given<"getTime" | 1>();
  if (!is.KeyOf(new Date())(method)) typeOf(method).is<"getTime" | 1>(true);
}

export function presence(s: string | null, n: number, o: { a: 1 } | { b: 1 }) {
  if (is.Truthy(s)) [s].push("");
  if (is.Falsy(n)) [n].push(1);
  if (is.Not(is.LiteralOf("a"))(s)) [s].push("a");
  if (is.Not(is.ObjectOf({ a: is.Number }))(o)) [o].push({ b: 1 });
}

export function everyFurtherCheckKeepsTheElseBranch(s: string, d: Date | null) {
  const text = is.StringOf({}), date = is.ValidDate;
  if (text(s) && text(s) && text(s) && text(s) && text(s) && !text(s)) s.length;
  if (date(d) && date(d) && date(d) && date(d) && !date(d)) d.getTime();
  if (is.Email(s) && !is.Email(s)) s.length;
  if (is.Truthy(s) && !is.Truthy(s)) s.length;
}

export function aWiderMemberTakesNoOtherWithIt() {
  type Either = { a: string | number } | { a: string; b: 1 };
  const x = given<Either>();
  if (!is.ObjectOf({ a: is.StringOf({}) })(x)) typeOf(x).is<Either>(true);
}

export function whatTheGuardAddsIsSeen(
  x: { a: string },
  loose: ReturnType<typeof JSON.parse>[],
) {
  if (is.ObjectOf({ a: is.Email, b: as.Optional(is.Number) })(x)) {
    typeOf(x.b).is<number | undefined>(true);
  } else typeOf(x).is<{ a: string }>(true);
  if (is.ArrayOf(is.StringOf({}))(loose)) typeOf(loose[0]!).is<string>(true);
  else loose.length;
}
