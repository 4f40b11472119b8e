// Marks, strictness and global classes.
import {
  as,
  ensure,
  guardFor,
  type Inexact,
  is,
  type Predicate,
} from "@proven/is";
import { given, typeOf } from "./_expect.ts";
import {
  asDefault,
  asDescribed,
  asExactOptional,
  asMessage,
  isDeepStrictOf,
  isGlobalInstanceOf,
  isObjectOf,
  isRefine,
  isRequiredOf,
} from "@proven/is";

const x = given<unknown>();
const withField = <P extends Predicate<unknown>>(n: P) =>
  ensure(x, is.ObjectOf({ n }));
const isPoint = is.ObjectOf({ x: is.Number });

export function stacking() {
  typeOf(asMessage(asDescribed(isPoint, "a point"), "no point")).is<
    typeof isPoint
  >(true);
  typeOf(withField(asDefault(as.Optional(as.Readonly(is.Number)), 1))).is<
    { readonly n?: number | undefined }
  >(true);
  typeOf(
    withField(
      as.Unreadonly(
        as.Unoptional(asDefault(as.Readonly(as.Optional(is.Number)), 1)),
      ),
    ),
  ).is<{ n: number }>(true);
  typeOf(ensure(x, is.PickOf(asDefault(isPoint, () => ({ x: 0 })), ["x"]))).is<
    { x: number }
  >(true);
  const value = given<string | number>();
  if (!asDefault(is.Number, 0)(value)) typeOf(value).is<string>(true);
  asDefault(is.LiteralOneOf(["a", "b"]), () => "a");
  asDefault(is.ArrayOf(is.Email), []);
  const isMode = is.LiteralOneOf(["a", 1]);
  const isModes = is.ObjectOf({
    pair: is.TupleOf([isMode, isMode]),
    all: is.ArrayOf(isMode),
  });
  asDefault(isModes, () => ({ pair: ["a", 1], all: ["a"] }));
  asDefault(isModes, { pair: ["a", 1], all: [] });
  // @ts-expect-error: the guard refuses what it makes
  asDefault(isMode, () => "");
  // @ts-expect-error: the guard refuses it
  asDefault(is.Number, "1");
}

export function exactOptional() {
  const n = asExactOptional(is.Number);
  typeOf(ensure(x, n)).is<number>(true);
  typeOf(withField(n)).is<{ n?: number }>(true);
  typeOf(withField(asExactOptional(as.Optional(is.Number)))).is<{ n?: number }>(
    true,
  );
  typeOf(withField(as.Optional(n))).is<{ n?: number | undefined }>(true);
  typeOf(withField(as.Unoptional(n))).is<{ n: number }>(true);
  typeOf(withField(as.Readonly(n))).is<{ readonly n?: number }>(true);
  typeOf(withField(asExactOptional(as.Readonly(is.Number)))).is<
    { readonly n?: number }
  >(true);
  typeOf(withField(as.Unreadonly(as.Readonly(n)))).is<{ n?: number }>(true);
  typeOf(withField(asDefault(n, 1))).is<{ n?: number }>(true);
  typeOf(ensure(x, as.Readonly(n))).is<number>(true);
  const isRow = guardFor<{ n?: number }>()({ n });
  typeOf(ensure(x, is.RequiredOf(isRow))).is<{ n: number }>(true);
  typeOf(ensure(x, is.PartialOf(isRow))).is<{ n?: number | undefined }>(true);
  // @ts-expect-error: the key is required
  guardFor<{ n: number }>()({ n });
  // @ts-expect-error: even where it may be undefined
  guardFor<{ n: number | undefined }>()({ n });

  // Where the type allows `{ n: undefined }`, a refusal proves nothing.
  type Row = { n?: number };
  const row = given<Row | null>();
  if (!is.ObjectOf({ n })(row)) {
    typeOf(row).is<{ n: undefined } extends Row ? Row | null : null>(true);
  }
}

export function strictness(point: { x: number } | null) {
  const isDeep = isDeepStrictOf(is.ObjectOf({ at: as.Optional(isPoint) }));
  typeOf(ensure(x, is.RequiredOf(isDeep))).is<{ at: { x: number } }>(true);
  if (!isDeep.predObj.at.optional(point)) {
    typeOf(point).is<{ x: number } | null>(true);
  }
  typeOf(isDeepStrictOf(is.ArrayOf(isPoint))).is<Inexact<{ x: number }[]>>(
    true,
  );
  typeOf(withField(isDeepStrictOf(as.Readonly(as.Optional(isPoint))))).is<
    { readonly n?: { x: number } | undefined }
  >(true);

  const fields = { x: is.Number };
  if (!isObjectOf(fields, { strict: true })(point)) {
    typeOf(point).is<{ x: number } | null>(true);
  }
  if (!isObjectOf(fields, { strict: given<boolean>() })(point)) {
    typeOf(point).is<{ x: number } | null>(true);
  }
  if (!isObjectOf(fields, { strict: false })(point)) {
    typeOf(point).is<null>(true);
  }
  typeOf(isObjectOf(fields)).is<typeof isPoint>(true);
  typeOf([fields].map(isObjectOf)[0]!).is<typeof isPoint>(true);
  // @ts-expect-error: no such option
  isObjectOf(fields, { strikt: true });
}

export function requiredRecords() {
  const keys = is.LiteralOneOf(["a", "b"]);
  typeOf(isRequiredOf(is.RecordOf(is.Number, keys))).is<
    Inexact<{ a: number; b: number }>
  >(true);
  typeOf(ensure(x, isRequiredOf(is.RecordOf(as.Optional(is.Number), keys))).a)
    .is<number | undefined>(true);
  // @ts-expect-error: the keys have no end
  isRequiredOf(is.RecordOf(is.Port, is.String));
  // @ts-expect-error: no record
  isRequiredOf(is.Email);
}

export const tableOf = <G extends Predicate<unknown>>(g: G) =>
  isRequiredOf(is.RecordOf(g, is.LiteralOf("a")));
typeOf(ensure(x, tableOf(is.Number))).is<{ a: number }>(true);

export function refinements() {
  typeOf(
    isRefine(isPoint, (p) => p.x > 0, { message: "too far left", path: ["x"] }),
  ).is<Inexact<{ x: number }>>(true);
  typeOf(isRefine(is.String, (s): s is "a" => s === "a", "an a")).is<
    Inexact<"a">
  >(true);
}

export function globalClasses() {
  typeOf(isGlobalInstanceOf("Date")).is<Predicate<Date>>(true);
  typeOf(ensure(x, isGlobalInstanceOf("Map")).get(1)).is<unknown>(true);
  typeOf(isGlobalInstanceOf("NoSuchClass")).is<Inexact<object>>(true);
  typeOf(isGlobalInstanceOf("Math")).is<Inexact<object>>(true);
  typeOf(isGlobalInstanceOf(given<string>())).is<Inexact<object>>(true);
  typeOf(isGlobalInstanceOf(given<"Date" | "RegExp">())).is<
    Inexact<Date | RegExp>
  >(true);
}

export function explicitTypeArguments() {
  type Pair = { a: string; b?: number | undefined };
  const isPair = is.ObjectOf({ a: is.String, b: as.Optional(is.Number) });
  type Guards = typeof isPair.predObj;
  const x = given<unknown>();
  typeOf(ensure(x, is.StrictOf<Pair, Guards>(isPair)).a).is<string>(true);
  typeOf(ensure(x, is.PartialOf<Pair, Guards>(isPair)).a).is<
    string | undefined
  >(true);
  typeOf(ensure(x, is.RequiredOf<Pair, Guards>(isPair)).b).is<number>(true);
  typeOf(ensure(x, is.OmitOf<Pair, Guards, "b">(isPair, ["b"])).a).is<string>(
    true,
  );
  typeOf(ensure(x, is.PickOf<Pair, Guards, "a">(isPair, ["a"])).a).is<string>(
    true,
  );
}
