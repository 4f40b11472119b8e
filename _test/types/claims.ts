// No type claims what was not checked.
import {
  as,
  ensure,
  guardFor,
  type Inexact,
  is,
  type JsonValue,
  type Predicate,
} from "@proven/is";
import { given, typeOf } from "./_expect.ts";

const x = given<unknown>();
const isUser = is.ObjectOf({ id: is.Number, name: is.String });

export function listsThatAreNoTuples(
  keys: ("id" | "name")[],
  key: "id" | "name",
) {
  typeOf(is.PickOf(isUser, keys).predObj).is<Record<never, 0>>(true);
  typeOf(ensure(x, is.PickOf(isUser, keys)).name).is<unknown>(true);
  typeOf(ensure(x, is.PickOf(isUser, [key])).name).is<unknown>(true);
  typeOf(ensure(x, is.PickOf(isUser, given<["id"] | ["name"]>())).id).is<
    unknown
  >(true);
  typeOf(ensure(x, is.PickOf(isUser, ["id", ...keys]))).is<
    { id: number; name?: unknown }
  >(true);
  const user = given<{ id: number } | null>();
  if (!is.OmitOf(isUser, given<"name"[]>())(user)) {
    typeOf(user).is<{ id: number } | null>(true);
  }

  const either = given<typeof is.String | typeof is.Number>(), list = [either];
  typeOf(is.UnionOf(list)).is<Inexact<string | number>>(true);
  typeOf(is.UnionOf([either])).is<Inexact<string | number>>(true);
  typeOf(is.UnionOf([is.Null, ...list])).is<Inexact<string | number | null>>(
    true,
  );
  typeOf(is.IntersectionOf(list)).is<Inexact<unknown>>(true);
  typeOf(is.IntersectionOf([is.String, ...list])).is<Inexact<string>>(true);
  // @ts-expect-error: an empty list has no fields
  is.IntersectionOf(given<(typeof isUser)[]>()).predObj;
  typeOf(is.TupleOf(list)).is<Inexact<(string | number)[]>>(true);
  typeOf(is.ParametersOf(list)).is<Inexact<(string | number)[]>>(true);
  typeOf(is.TupleOf(list, is.Array)).is<Inexact<unknown[]>>(true);
  typeOf(is.ArrayOf(either)).is<Inexact<(string | number)[]>>(true);
  typeOf(is.Not(either)).is<Inexact<unknown>>(true);
  typeOf(is.UniformTupleOf(given<0 | 1>())).is<Inexact<[] | [unknown]>>(true);
  typeOf(is.LiteralOneOf(given<["a"] | ["b"]>())).is<Inexact<"a" | "b">>(true);
  typeOf(ensure(x, is.ObjectOf(given<Record<string, Predicate<1>>>())).a).is<
    unknown
  >(true);
}

export function not(
  value: string | string[] | { length: number; own: 1 } | null,
) {
  const hasLength = is.ObjectOf({ length: is.Number });
  typeOf(ensure(value, is.Not(hasLength))).is<string | string[] | null>(true);
  typeOf(ensure(given<string | null>(), is.Not(is.NullableOf(hasLength)))).is<
    string
  >(true);
  typeOf(ensure(given<number | null>(), is.Not(is.ObjectOf({})))).is<
    number | null
  >(true);
  typeOf(ensure(given<string | 1>(), is.Not(is.Iterable))).is<1>(true);
  typeOf(ensure(given<string | undefined>(), is.Not(is.Defined))).is<undefined>(
    true,
  );
  const text = given<string>();
  if (is.Not(hasLength)(text)) text.length;
  const isLabelled = is.ObjectOf({
    id: is.Number,
    label: as.Optional(is.String),
  });
  // It may have a label that is no string.
  typeOf(ensure(given<{ id: 1 } | null>(), is.Not(isLabelled))).is<
    { id: 1 } | null
  >(true);
  const anything = ensure(x, is.Not(is.ObjectOf({ a: as.Optional(is.Null) })));
  ({ a: 1 }) satisfies typeof anything;
}

type Geo = { lat: number; label?: string };
type Node = { geo: Geo; next?: Node | undefined };
const lat = is.ObjectOf({ lat: is.Number });
const geo = is.ObjectOf({ lat: is.Number, label: as.Optional(is.String) });
type Place = { lat: number; label?: string | undefined };
const field = <T>() => guardFor<{ a: T }>();

export function guardForRefuses() {
  // @ts-expect-error: `label` is not checked
  field<Geo>()({ a: lat });
  // @ts-expect-error: nor in an array
  field<Geo[]>()({ a: is.ArrayOf(lat) });
  // @ts-expect-error: nor in a tuple
  field<[1, Geo]>()({ a: is.TupleOf([is.LiteralOf(1), lat]) });
  // @ts-expect-error: nor in the rest of one
  field<[1, ...Geo[]]>()({ a: is.TupleOf([is.LiteralOf(1)], is.ArrayOf(lat)) });
  // @ts-expect-error: nor in a union
  field<Geo | null>()({ a: is.NullableOf(lat) });
  // @ts-expect-error: nor in a record
  field<Record<string, Geo>>()({ a: is.RecordOf(lat) });
  // @ts-expect-error: nor in a map
  field<Map<string, Geo>>()({ a: is.MapOf(lat, is.String) });
  // @ts-expect-error: nor in a set
  field<ReadonlySet<Geo>>()({ a: is.SetOf(lat) });
  type Deep<T> = { b: { c: { d: { e: { f: { g: { h: T[] }[] } } } } } };
  // @ts-expect-error: nor far down
  field<Deep<Geo>>()({ a: given<Predicate<Deep<{ lat: number }>>>() });
  type Loose = { geo: { lat: number }; next?: Loose | undefined };
  // @ts-expect-error: nor in a recursive type
  field<Node>()({ a: given<Predicate<Loose>>() });
  field<{ b: { c: string } }>()({
    // @ts-expect-error: any
    a: is.ObjectOf({ b: is.ObjectOf({ c: is.Any }) }),
  });
  // @ts-expect-error: any
  field<Record<string, string>>()({ a: is.RecordOf(is.Any) });
  // @ts-expect-error: fields prove no index signature
  field<Record<string, number>>()({ a: lat });
  // @ts-expect-error: nor a numeric one
  field<Record<number, string>>()({ a: is.ObjectOf({}) });
  // @ts-expect-error: nor a template
  field<Record<`x-${string}`, string>>()({ a: is.ObjectOf({}) });
  // @ts-expect-error: nor at the top
  guardFor<Record<`x-${string}`, string>>()({});
  // @ts-expect-error: nor beside a key
  guardFor<{ [k: number]: string; a: 1 }>()({ a: is.LiteralOf(1) });
  // @ts-expect-error: nor one for symbols
  guardFor<Record<symbol, string>>()({});
  // @ts-expect-error: a union
  guardFor<{ a: 1 } | { a: 2 }>()({ a: is.LiteralOf(1) });
  // @ts-expect-error: the key may be absent
  field<string>()({ a: as.Optional(is.String) });
}

export function guardForTakes() {
  field<Place[]>()({ a: is.NonEmptyArrayOf(geo) });
  field<Place | null>()({ a: is.RequiredOf(geo) });
  field<{ lat: number }>()({ a: geo });
  field<readonly string[]>()({ a: is.TupleOf([is.Email, is.LiteralOf("a")]) });
  field<[string, ...number[]]>()({ a: is.TupleOf([is.Email, is.Port]) });
  field<[string, number?]>()({ a: is.TupleOf([is.Email]) });
  field<Record<string, number>>()({ a: is.RecordOf(is.Port, is.Uuid) });
  field<Record<number, number>>()({ a: is.RecordOf(is.Port, is.String) });
  field<Record<string, unknown>>()({ a: lat });
  field<ReadonlyMap<string, Date>>()({ a: is.MapOf(is.ValidDate, is.String) });
  field<ArrayBufferView>()({ a: is.Uint8Array });
  field<Error>()({ a: is.InstanceOf(TypeError) });
  field<JsonValue>()({ a: is.ArrayOf(is.JsonValue) });
  field<unknown>()({ a: is.Any });
  field<object>()({ a: lat });
  field<string | undefined>()({ a: as.Optional(is.String) });
  type Tight = { geo: Required<Geo>; next: Tight | undefined };
  field<Node>()({ a: given<Predicate<Tight>>() });
  type Chain = { id: number; next: Chain | null };
  const isChain: Predicate<Chain> = guardFor<Chain>()({
    id: is.Integer,
    next: is.NullableOf(is.Lazy(() => isChain)),
  });
}
