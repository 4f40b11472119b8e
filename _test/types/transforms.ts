// Transforms, fallbacks, extended objects and rules across fields.
import {
  type AnyGuard,
  as,
  assert,
  type Brand,
  type Checked,
  ensure,
  type InputOf,
  is,
  type Issue,
  maybe,
  type ObjectGuard,
  type ParseOnly,
  type Predicate,
  type PredicateType,
  validate,
} from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, parserOf } from "@proven/is/parse";
import { toParser, toStandardSchema, toValidator } from "@proven/is/schema";
import { given, typeOf } from "./_expect.ts";

declare function inputOf<P extends AnyGuard>(guard: P): InputOf<P>;
const x = given<unknown>();

const length = as.Mapped(is.String, (text, no) => {
  typeOf(text).is<string>(true);
  typeOf(no).is<(reason?: string) => never>(true);
  return text ? text.length : no("Is empty");
});
const isLength = as.Mapped(is.String, (text) => text.length, is.Number);

export function mapped() {
  typeOf(length).is<ParseOnly<number, string>>(true);
  typeOf(parse(x, length)).is<number>(true);
  typeOf(parse(x, compile(as.Mapped(length, (n) => [n])))).is<number[]>(true);
  typeOf(inputOf(as.Mapped(length, String))).is<string>(true);
  const state = as.Mapped(is.Boolean, (on) => on ? "on" : "off");
  parse(x, state) satisfies "on" | "off";
  typeOf(parse(x, as.Mapped(as.Optional(is.String), (s) => s ?? null))).is<
    string | null
  >(true);
  parse(x, as.Mapped(is.JsonString, JSON.parse));
  parse(x, as.Mapped(is.String, Array.from)) satisfies unknown[];
  as.From(is.ArrayOf(is.String), is.String, Array.from);

  const row = is.ObjectOf({
    a: length,
    b: as.Optional(length),
    c: as.Default(length, 0),
    d: is.ArrayOf(is.NullableOf(length)),
    e: as.Mapped(as.Optional(is.String), (text) => text === "yes"),
  });
  typeOf(parse(x, row)).is<
    {
      a: number;
      b?: number | undefined;
      c: number;
      d: (number | null)[];
      e: boolean;
    }
  >(true);
  const sent: InputOf<typeof row> = { a: "", d: ["", null] };
  // @ts-expect-error: a number is what is made, and not what is sent
  sent.a = 1;
  typeOf(parserOf(row)(x).a).is<number>(true);
  typeOf(toParser(length)["~standard"].types!.input).is<string>(true);
}

export function resultGuard() {
  if (isLength(x)) typeOf(x).is<number>(true);
  typeOf(inputOf(isLength)).is<string>(true);
  typeOf(ensure(x, is.ObjectOf({ a: isLength }))).is<{ a: number }>(true);
  ensure(x, as.Mapped(length, (n) => n > 1, is.Boolean));
  const isSwitch = is.LiteralOneOf(["on", "off"]);
  as.Mapped(is.Boolean, (on) => on ? "on" : "off", isSwitch);
  as.Mapped(is.Boolean, () => "on", isSwitch);
  as.Mapped(
    is.Boolean,
    (_: boolean) => ({ state: "on" }),
    is.ObjectOf({ state: isSwitch }),
  );
  as.Mapped(is.Number, (n) => [n, `${n}`], is.TupleOf([is.Number, is.String]));
  const isId = as.Brand<"Id">()(is.String);
  typeOf(parse(x, as.Mapped(is.Number, (n) => `${n}`, isId))).is<
    string & Brand<"Id">
  >(true);
  // @ts-expect-error: the function must make what the guard proves
  as.Mapped(is.String, (text) => text, is.Number);
  // @ts-expect-error: no such choice
  as.Mapped(is.Boolean, () => "maybe", isSwitch);
  // @ts-expect-error: it could check nothing
  as.Mapped(is.String, (text) => text.length, length);
}

export function noVerdicts() {
  const row = is.ObjectOf({ a: as.Optional(length), b: is.String });
  // @ts-expect-error: it is for parse alone
  length(x);
  // @ts-expect-error: and so is what holds it
  row(x);
  // @ts-expect-error: the same
  assert(x, row);
  // @ts-expect-error: the same
  ensure(x, is.ArrayOf(length));
  // @ts-expect-error: the same
  maybe(x, is.UnionOf([is.Null, length]));
  // @ts-expect-error: the same
  validate(x, is.PatchOf(row));
  // @ts-expect-error: the same
  toValidator(as.Default(length, 1));
  // @ts-expect-error: the same
  toStandardSchema(as.Catch(length, 1));
  // @ts-expect-error: the same
  is.Not(length);
  ensure(x, is.PickOf(row, ["b"]));
  ensure(x, is.ExtendOf(row, { a: is.Number }));
}

export function genericCallers<T, P extends AnyGuard>(a: Predicate<T>, b: P) {
  ensure(x, a) satisfies T;
  ensure<T>(x, a) satisfies T;
  validate(x, b);
  toValidator(b);
  is.Not(b);
  parse(x, as.Mapped(a, (value) => [value])) satisfies T[];
  return as.Mapped(b, (value) => ({ value }));
}

export function genericFallbacks<G extends AnyGuard>(item: G) {
  as.Catch(is.NullableOf(item), null);
  as.Catch(is.ArrayOf(item), () => []);
  // @ts-expect-error: it is no list
  as.Catch(is.ArrayOf(item), null);
  const items = is.ArrayOf(as.Catch(as.Optional(item), undefined));
  return as.Mapped(items, (list) => list.filter(is.Defined));
}

export function goodItems() {
  typeOf(parse(x, genericFallbacks(length))).is<number[]>(true);
}

export function recursive() {
  interface Comment {
    replies: Comment[];
  }
  const comment: Predicate<Comment> = is.ObjectOf({
    replies: as.Mapped(
      is.ArrayOf(is.Lazy(() => comment)),
      (list) => list.reverse(),
    ),
  });
  typeOf(parse(x, comment)).is<Comment>(true);
}

export function fallbacksAndJson() {
  const level = as.Catch(is.LiteralOneOf(["low", "high"]), "low");
  typeOf(parse(x, level)).is<"low" | "high">(true);
  as.Catch(level, () => "high");
  as.Catch(is.String, (issues) => {
    typeOf(issues).is<[Issue, ...Issue[]]>(true);
    return issues[0].message;
  });
  typeOf(
    parse(x, is.ObjectOf({ a: as.Catch(as.Optional(is.Number), undefined) })),
  )
    .is<{ a?: number | undefined }>(true);
  // @ts-expect-error: a fallback is a finished value
  as.Catch(length, "a");
  // @ts-expect-error: no such choice
  as.Catch(level, () => "none");

  const json = as.Json(is.ObjectOf({ a: is.Number }));
  typeOf(parse(x, json)).is<{ a: number }>(true);
  typeOf(inputOf(json)).is<string>(true);
  const first = is.FirstOf([length, is.Boolean]);
  typeOf(parse(x, first)).is<number | boolean>(true);
  typeOf(inputOf(first)).is<string | boolean>(true);

  const foreign = as.Standard(toParser(isLength));
  typeOf(foreign).is<ParseOnly<number, string>>(true);
  // @ts-expect-error: a guard is no Standard Schema
  as.Standard(is.String);
}

export function derivedObjects() {
  const user = is.ObjectOf({ id: is.Number, nick: as.Optional(is.String) });
  const admin = is.ExtendOf(user, {
    id: is.String,
    level: as.Default(is.Number, 1),
  });
  typeOf(parse(x, admin)).is<
    { id: string; nick?: string | undefined; level: number }
  >(true);
  inputOf(admin).level satisfies number | undefined;
  const _: InputOf<typeof admin> = { id: "a" };
  typeOf(parse(x, is.PickOf(admin, ["id"]))).is<{ id: string }>(true);
  typeOf(parse(x, is.ExtendOf(user, is.ObjectOf({ nick: is.Null })))).is<
    { id: number; nick: null }
  >(true);
  typeOf(parse(x, is.ExtendOf(is.LooseOf(user), { a: is.Null })).other).is<
    unknown
  >(true);
  const annotated: ObjectGuard<{ id: number }> = is.ObjectOf({ id: is.Number });
  typeOf(parse(x, is.ExtendOf(annotated, { a: length }))).is<
    { id: number; a: number }
  >(true);
  // @ts-expect-error: it is no object guard
  is.ExtendOf(is.String, {});

  const patch = is.DeepPatchOf(is.ObjectOf({
    user,
    boss: is.NullableOf(user),
    team: is.ArrayOf(user),
    at: as.FromText(is.Date),
  }));
  const change = parse(x, patch);
  typeOf(change.user?.id).is<number | undefined>(true);
  typeOf(change.boss?.id).is<number | undefined>(true);
  typeOf(change.team![0]!.id).is<number>(true);
  typeOf(change.at).is<Date | undefined>(true);
  ({ user: {}, at: "2031-03-04" }) satisfies InputOf<typeof patch>;
  ({ user: {} }) satisfies PredicateType<ReturnType<typeof pickUser>>;
  function pickUser() {
    return is.PickOf(patch, ["user"]);
  }
  typeOf(ensure(x, is.FileOf({ maxSize: 1 })).name).is<string>(true);
}

export function neededFields() {
  const trip = is.ObjectOf({ name: is.String, from: is.Number, to: length });
  const ordered = is.Refine(trip, (fields) => {
    typeOf(fields).is<{ from: number; to: number }>(true);
    return fields.from <= fields.to;
  }, {
    needs: ["from", "to"],
    path: ["to"],
    message: (fault) => fault.expected,
  });
  typeOf(parse(x, ordered)).is<{ name: string; from: number; to: number }>(
    true,
  );
  is.RefineBy(ordered, (fields) => {
    typeOf(fields).is<{ name: string }>(true);
    return [];
  }, { needs: ["name"] });
  is.Refine(trip, ({ name }) => !!name, { message: (fault) => fault.expected });
  // @ts-expect-error: that field may not have passed
  is.Refine(trip, ({ name }) => !!name, { needs: ["from"] });
  // @ts-expect-error: no such field
  is.RefineBy(trip, () => [], { needs: ["age"] });
}

export function impliedChecks() {
  const line = parse(
    x,
    is.ObjectOf({
      price: is.FiniteNumber,
      count: is.Integer,
      port: is.Port,
      share: is.Positive,
      sum: is.NonNegative,
      name: is.NonBlankString,
      email: is.Email,
    }),
  );
  line.price = line.count;
  line.price = line.port;
  line.sum = line.share;
  line.name = line.email;
  // @ts-expect-error: it may have a fraction
  line.count = line.price;
  // @ts-expect-error: it may be infinite
  line.price = line.share;
  // @ts-expect-error: it may be any text
  line.email = line.name;
}

export function whatIsSent() {
  const isId = as.Brand<"Id">()(is.String);
  typeOf(inputOf(isId)).is<string>(true);
  typeOf(inputOf(is.ObjectOf({ ids: is.ArrayOf(isId) }))).is<{ ids: string[] }>(
    true,
  );

  const isSize = is.LiteralOneOf(["s", "m"]);
  const guard = is.ObjectOf({
    a: as.Optional(isSize),
    b: as.Default(isSize, "s"),
    c: is.NullableOf(isSize),
    d: isSize,
  });
  const { types } = parserOf(guard, { from: "form" })["~standard"];
  const send = (_: NonNullable<typeof types>["input"]) => {};
  send({ a: "", b: "", c: "", d: "s" });
  // @ts-expect-error: it must be given
  send({ c: "s", d: "" });
}

export function programsWithoutTransforms<Name extends string>() {
  // deno-lint-ignore no-explicit-any
  const untyped = given<any>();
  is.ArrayOf(untyped)(x);
  ensure(x, is.ObjectOf({ a: as.Optional(untyped) }));

  given<Checked<string, Name | "Email">>() satisfies Checked<string, "Email">;

  const isA = is.Refine(is.String, (text): text is "a" => !!text, untyped);
  typeOf(parse(x, isA)).is<"a">(true);
  is.RefineBy<string, typeof is.String>;
  is.RefineBy satisfies (
    guard: Predicate<string>,
    find: (text: string) => [],
  ) => AnyGuard;

  const sized = is.ObjectOf({ size: as.Optional(is.LiteralOf("s")) });
  const { types } = parserOf(sized, { from: "env" })["~standard"];
  typeOf(types!.input.size).is<"s" | undefined>(true);
}

export function recordOfGoodValues() {
  const lenient = as.Mapped(
    is.RecordObjectOf(as.Catch(as.Optional(is.String), undefined), is.String),
    (all) =>
      Object.fromEntries(
        Object.entries(all).flatMap(([key, value]) =>
          value === undefined ? [] : [[key, value]]
        ),
      ),
  );
  typeOf(parse(x, lenient).name).is<string>(true);
}
