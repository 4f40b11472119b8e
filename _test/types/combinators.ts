import { as, ensure, is, type Predicate, type PredicateType } from "@proven/is";
import { assertType, type IsExact } from "@std/testing/types";
import { given, typeOf } from "./_expect.ts";

const x = given<unknown>();

export function objects() {
  const isPost = is.ObjectOf({
    id: as.Readonly(is.Number),
    title: is.String,
    tags: as.Optional(is.ArrayOf(is.String)),
    both: as.Readonly(as.Optional(is.Boolean)),
  });
  type Post = {
    readonly id: number;
    title: string;
    tags?: string[] | undefined;
    readonly both?: boolean | undefined;
  };
  assertType<IsExact<PredicateType<typeof isPost>, Post>>(true);
  assertType<IsExact<PredicateType<typeof isPost>, Partial<Post>>>(false);
  typeOf(ensure(x, isPost.predObj.title)).is<string>(true);
  typeOf(ensure(x, is.StrictOf(isPost))).is<Post>(true);
  typeOf(ensure(x, is.PickOf(is.StrictOf(isPost), ["id"]))).is<
    { readonly id: number }
  >(true);
  typeOf(ensure(x, is.OmitOf(isPost, ["id", "tags", "both"]))).is<
    { title: string }
  >(true);
  typeOf(ensure(x, is.PartialOf(is.PickOf(isPost, ["title"])))).is<
    { title?: string | undefined }
  >(true);
  typeOf(ensure(x, is.RequiredOf(is.PickOf(isPost, ["tags"])))).is<
    { tags: string[] }
  >(true);
  typeOf(ensure(x, is.PickOf(is.ReadonlyOf(isPost), ["title"]))).is<
    { readonly title: string }
  >(true);
  const isLoose = is.ObjectOf({
    a: as.Optional(is.UnionOf([is.String, is.Undefined])),
  });
  typeOf(ensure(x, is.RequiredOf(isLoose))).is<{ a: string | undefined }>(true);
  // @ts-expect-error: no such key
  is.PickOf(isPost, ["nope"]);
  // @ts-expect-error: no object guard
  is.StrictOf(is.String);
  // @ts-expect-error: no guard
  is.ObjectOf({ a: 1 });
}

export function annotations() {
  const both = as.Optional(as.Readonly(as.Optional(is.String)));
  typeOf(ensure(x, is.ObjectOf({ a: as.Unoptional(both) }))).is<
    { readonly a: string }
  >(true);
  typeOf(ensure(x, is.ObjectOf({ a: as.Unreadonly(both) }))).is<
    { a?: string | undefined }
  >(true);
  const other = as.Optional(as.Readonly(is.String));
  typeOf(ensure(x, is.ObjectOf({ a: as.Unreadonly(other) }))).is<
    { a?: string | undefined }
  >(true);
  typeOf(ensure(x, is.ObjectOf({ a: as.Unreadonly(as.Unoptional(other)) }))).is<
    { a: string }
  >(true);
  typeOf(ensure(x, is.ObjectOf({ a: is.OptionalOf(is.Null) }))).is<
    { a?: null | undefined }
  >(true);
}

export function unionsAndIntersections() {
  typeOf(ensure(x, is.UnionOf([is.String, is.Null]))).is<string | null>(true);
  typeOf(ensure(x, is.NullishOf(is.Number))).is<number | null | undefined>(
    true,
  );
  const either = is.UnionOf([
    is.ObjectOf({ a: is.Null }),
    is.ObjectOf({ b: is.Null }),
  ]);
  typeOf(ensure(x, is.ObjectOf({ either })).either).is<
    { a: null } | { b: null }
  >(true);
  typeOf(ensure(x, is.LiteralOneOf(["a", 1]))).is<"a" | 1>(true);
  const both = is.IntersectionOf([
    is.ObjectOf({ a: is.String }),
    is.ObjectOf({ b: is.Number }),
  ]);
  typeOf(ensure(x, is.StrictOf(both))).is<{ a: string; b: number }>(true);
  typeOf(ensure(x, is.PickOf(both, ["b"]))).is<{ b: number }>(true);
  // @ts-expect-error: not all members are object guards
  is.StrictOf(is.IntersectionOf([is.ObjectOf({}), is.Record]));
}

export function containers() {
  const numbers = is.ArrayOf(is.Number);
  typeOf(ensure(x, is.TupleOf([is.String, is.Null]))).is<[string, null]>(true);
  typeOf(ensure(x, is.TupleOf([is.String], numbers))).is<[string, ...number[]]>(
    true,
  );
  typeOf(ensure(x, is.TupleOf(numbers, [is.String]))).is<[...number[], string]>(
    true,
  );
  typeOf(ensure(x, is.TupleOf([is.Null], numbers, [is.String]))).is<
    [null, ...number[], string]
  >(true);
  typeOf(ensure(x, is.UniformTupleOf(2, is.String))).is<[string, string]>(true);
  typeOf(ensure(x, is.UniformTupleOf(2))).is<[unknown, unknown]>(true);
  typeOf(ensure(x, is.UniformTupleOf(2000, is.String))[0]).is<string>(true);
  typeOf(ensure(x, is.ParametersOf([is.String, as.Optional(is.Number)]))).is<
    [string, (number | undefined)?]
  >(true);
  typeOf(ensure(x, is.ReadonlyOf(numbers))).is<readonly number[]>(true);
  typeOf(ensure(x, is.SetOf(is.String))).is<Set<string>>(true);
  typeOf(ensure(x, is.MapOf(is.Number, is.String))).is<Map<string, number>>(
    true,
  );
  typeOf(ensure(x, is.RecordOf(is.Number))).is<Record<PropertyKey, number>>(
    true,
  );
  typeOf(ensure(x, is.RecordOf(is.Number, is.String))).is<
    Record<string, number>
  >(true);
  typeOf(ensure(x, is.RecordOf(is.Number, is.LiteralOneOf(["a", "b"])))).is<
    { a?: number; b?: number }
  >(true);
  is.ArrayOf(is.ObjectOf({ id: is.Number }), { uniqueBy: (item) => item.id });
  abstract class Shape {
    abstract area: number;
  }
  typeOf(ensure(x, is.InstanceOf(Shape))).is<Shape>(true);
}

export function noUncheckedClaims() {
  // @ts-expect-error: the keys are not checked
  is.MapOf<number, string>(is.Number) satisfies Predicate<Map<string, number>>;
  // @ts-expect-error: the keys are not checked
  is.RecordOf<number, "a">(is.Number);
  // @ts-expect-error: the items are not checked
  is.UniformTupleOf<string, 2>(2);
  // @ts-expect-error: the guard proves less
  ensure<{ id: number }>(x, is.Record);
  // @ts-expect-error: the guard proves less
  is.ArrayOf<"a">(is.String);
}

type Tree = { value: number; children: Tree[] };
export const isTree: Predicate<Tree> = is.ObjectOf({
  value: is.Integer,
  children: is.ArrayOf(is.Lazy(() => isTree)),
});

// The ways that code written for unknownutil uses generics.
export const listOf = <T>(guard: Predicate<T>): Predicate<T[]> =>
  is.ArrayOf(guard);
export const boxOf = <T>(guard: Predicate<T>): Predicate<{ value: T }> =>
  is.ObjectOf({ value: guard });
export const orNull = <T>(guard: Predicate<T>): Predicate<T | null> =>
  is.UnionOf([guard, is.Null]);
export const optional = <T>(guard: Predicate<T>): Predicate<T | undefined> =>
  as.Optional(guard);
export const pairOf = <T>(guard: Predicate<T>): Predicate<[T, T]> =>
  is.TupleOf([guard, guard]);
export const tableOf = <T>(guard: Predicate<T>): Predicate<Record<string, T>> =>
  is.RecordOf(guard, is.String);
export const parse = <T>(value: unknown, guard: Predicate<T>): T =>
  ensure(value, guard);
export const text = <X>(value: X): string => ensure(value, is.String);
export const size = <X>(value: X): number => is.Array(value) ? value.length : 0;
export const strings: Predicate<string[]> = is.ArrayOf<string>(is.String);
export const named: string = ensure<string>(x, is.String);
export const exactly = <T extends string>(value: T): Predicate<T> =>
  is.LiteralOf(value);
export const anyOf = <T extends string>(values: readonly T[]): Predicate<T> =>
  is.LiteralOneOf(values);
export const allPass = <P extends Predicate<unknown>>(guard: P): boolean =>
  is.ArrayOf(guard)(x) && as.Optional(guard)(x);
export const keyed = <K extends string>(key: Predicate<K>): boolean =>
  is.RecordOf(is.Number, key)(x);
export const partOf = <T>(
  guard: Predicate<T>,
): Predicate<{ value?: T | undefined }> =>
  is.ObjectOf({ value: as.Optional(guard) });
export const instances = <T>(Class: new () => T): Predicate<T> =>
  is.InstanceOf(Class);
