// Conversions, nested defaults, derived objects and messages by rule.
import {
  as,
  type InputOf,
  is,
  type Predicate,
  type PredicateType,
  validate,
} from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";
import { byField } from "@proven/is/wording";
import { given, typeOf } from "./_expect.ts";

declare function inputOf<P extends Predicate<unknown>>(guard: P): InputOf<P>;
declare function outputOf<P extends Predicate<unknown>>(
  guard: P,
): PredicateType<P>;

const cents = as.From(is.Number, is.String, (text, no) => {
  typeOf(text).is<string>(true);
  return text ? +text * 100 : no("Is empty");
});
const at = as.FromText(is.Date);

export function marks() {
  typeOf(outputOf(cents)).is<number>(true);
  typeOf(inputOf(cents)).is<string>(true);
  typeOf(outputOf(at)).is<Date>(true);
  typeOf(inputOf(at)).is<Date | string>(true);
  typeOf(inputOf(as.Trimmed(is.String))).is<string>(true);
  typeOf(inputOf(as.LowerCased(is.LiteralOf("a")))).is<string>(true);
  typeOf(outputOf(as.LowerCased(is.LiteralOf("a")))).is<"a">(true);
  typeOf(inputOf(as.Split(is.ArrayOf(is.Number)))).is<string | number[]>(true);
}

export function guards(x: Date | string, y: string | number) {
  if (at(x)) typeOf(x).is<Date>(true);
  else typeOf(x).is<string>(true);
  // A guard that proves more than its type still narrows one branch alone.
  if (!as.Trimmed(is.Email)(y)) typeOf(y).is<string | number>(true);
}

export function stacks() {
  typeOf(inputOf(as.Trimmed(cents))).is<string>(true);
  typeOf(inputOf(as.From(cents, is.Boolean, String))).is<boolean>(true);
  typeOf(inputOf(as.Message(as.Described(cents, "D"), "M"))).is<string>(true);
  typeOf(inputOf(compile(is.ArrayOf(cents)))).is<string[]>(true);
  typeOf(inputOf(is.NullableOf(cents))).is<string | null>(true);
  typeOf(inputOf(is.UnionOf([cents, is.Boolean]))).is<string | boolean>(true);
  const guard = is.ObjectOf({
    a: as.Optional(cents),
    b: as.From(as.Optional(is.Number), is.String, Number),
    c: as.Default(cents, 1),
    d: as.From(as.Default(is.Number, 1), is.String, Number),
  });
  typeOf(inputOf(guard)).is<
    {
      a?: string | undefined;
      b?: string | undefined;
      c?: string | undefined;
      d?: string | undefined;
    }
  >(true);
  typeOf(outputOf(guard)).is<
    { a?: number | undefined; b?: number | undefined; c: number; d: number }
  >(true);
}

const item = is.ObjectOf({ price: cents, n: as.Default(is.Number, 1) });

export function derived() {
  typeOf(inputOf(is.PickOf(item, ["price"]))).is<{ price: string }>(true);
  typeOf(toParser(item)["~standard"].types!.input).is<
    { price: string; n?: number | undefined }
  >(true);
  const patch = is.PatchOf(item);
  typeOf(outputOf(patch)).is<PredicateType<ReturnType<typeof partial>>>(true);
  typeOf(inputOf(patch)).is<
    { price?: string | undefined; n?: number | undefined }
  >(true);
}
const partial = () => is.PartialOf(item);

export function loose() {
  const value = parse(0, is.LooseOf(item));
  typeOf(value.price).is<number>(true);
  typeOf(value.other).is<unknown>(true);
  const texts = is.LooseOf(is.ObjectOf({ id: is.Number }), is.String);
  typeOf(outputOf(texts).id).is<number>(true);
  typeOf(outputOf(texts).other).is<string>(true);
  typeOf(outputOf(is.PatchOf(texts)).id).is<number | undefined>(true);
  // @ts-expect-error: it needs an object guard
  is.LooseOf(is.String);
}

export function refinements() {
  const guard = is.RefineBy(item, (x) => {
    typeOf(x).is<{ price: number; n: number }>(true);
    return x.n ? [] : [{ path: ["n"], message: "Is zero" }];
  });
  typeOf(inputOf(guard)).is<InputOf<typeof item>>(true);
  // @ts-expect-error: it may not be async
  is.RefineBy(item, () => Promise.resolve([]));
}

export function defaults() {
  const server = is.ObjectOf({
    port: as.Default(is.Port, 80),
    since: as.Default(at, new Date()),
  });
  const config = is.ObjectOf({ server: as.Default(server, {}) });
  typeOf(parse(0, as.Default(config, {})).server.since).is<Date>(true);
  as.Default(config, () => ({ server: { port: 1 } }));
  as.Default(item, { price: 1 });
  // @ts-expect-error: this key has no default
  as.Default(item, {});
  // @ts-expect-error: a default is a finished value
  as.Default(item, { price: "1" });
  // @ts-expect-error: so is this one
  as.Default(cents, "1");
}

export function messages() {
  const guard = as.Message(is.String, {
    missing_key: "Is needed",
    min_length: ({ limit }) => (typeOf(limit).is<number>(true), "Is short"),
  });
  typeOf(guard).is<typeof is.String>(true);
  as.Message(is.String, ({ rule }) => rule);
  // @ts-expect-error: there is no such rule
  as.Message(is.String, { too_short: "No" });
  const result = validate(given<unknown>(), guard);
  if (!result.ok) {
    typeOf(byField(result.issues)).is<Record<string, string[]>>(true);
  }
  byField(toParser(guard)["~standard"].validate(0).issues ?? []);
}

export function unsentFields() {
  const guard = is.ObjectOf({
    page: is.Integer,
    tags: is.ArrayOf(is.String),
    all: is.Boolean,
  });
  const { types } = toParser(guard, { from: "form" })["~standard"];
  const send = (_: NonNullable<typeof types>["input"]) => {};
  send({ page: "2" });
  send({ page: 2, tags: ["a"], all: "on" });
  // @ts-expect-error: a number must be sent
  send({ tags: [] });
}
