// What holds inside generic helpers, and the annotations for guards.
import {
  as,
  assert,
  ensure,
  guardFor,
  hasOptional,
  hasReadonly,
  type Inexact,
  is,
  maybe,
  type ObjectGuard,
  type Predicate,
  type PredicateType,
  validate,
} from "@proven/is";
import { compile } from "@proven/is/compile";
import { toStandardSchema } from "@proven/is/schema";
import { given, typeOf } from "./_expect.ts";

const x = given<unknown>();

export function byGuard<G extends Predicate<unknown>>(g: G) {
  type T = PredicateType<G>;
  ensure(x, g) satisfies T;
  maybe(x, compile(g)) satisfies T | undefined;
  ensure(given<string | null>(), g) satisfies T;
  ensure(x, is.ArrayOf(g)).map((item): T => item);
  ensure(x, is.NullableOf(g)) satisfies T | null;
  ensure(x, as.Optional(g)) satisfies T | undefined;
  ensure(x, is.TupleOf([g, is.Number]))[0] satisfies T;
  ensure(x, is.RecordOf(g, is.String)) satisfies Record<string, T>;
  ensure(x, is.UnionOf([g, is.Null])) satisfies T | null;
  is.Refine(g, (value: T) => value !== 0) satisfies Inexact<T>;
  toStandardSchema(is.SetOf(g));
  guardFor<{ data: T }>()({ data: g });

  const isReply = is.ObjectOf({
    data: g,
    id: is.String,
    n: as.Optional(is.Number),
  });
  ensure(x, isReply).data satisfies T;
  ensure(x, isReply).n satisfies number | undefined;
  ensure(x, is.StrictOf(isReply)).id satisfies string;
  ensure(x, is.ObjectOf({ all: is.ArrayOf(isReply) })).all[0]!.data satisfies T;
  ensure(x, is.PickOf(isReply, ["id"])).id satisfies string;
  ensure(x, is.OmitOf(isReply, ["data"])).id satisfies string;
  ensure(x, is.RequiredOf(isReply)).id satisfies string;
  ensure(x, is.PartialOf(isReply)).id satisfies string | undefined;
  ensure(x, is.IntersectionOf([g, is.ObjectOf({ id: is.String })]))
    .id satisfies string;
  // @ts-expect-error: it may be undefined
  ensure(x, isReply).n satisfies number;
  const result = validate(x, isReply);
  if (result.ok) result.value.data satisfies T;
  const y = given<unknown>();
  if (isReply(y)) y.data satisfies T;
  assert(y, isReply);
  y.id satisfies string;

  const page = given<{ items: string[] } | string>();
  // @ts-expect-error: `g` may be inexact
  if (!is.ObjectOf({ items: is.ArrayOf(g) })(page)) page satisfies string;
  is.ArrayOf(g) satisfies Predicate<T[]> & Inexact<T[]>;
  isReply satisfies Predicate<{ data: T; id: string }>;
}

export function byType<T, K extends string>(g: Predicate<T>, tag: K) {
  ensure(given<string | null>(), g) satisfies T;
  ensure(x, is.ObjectOf({ tag: is.LiteralOf(tag), g })).tag satisfies K;
  ensure(x, is.ArrayOf(g, { minLength: 1 })) satisfies T[];
  is.Refine(g, (value: T) => value !== 0) satisfies Inexact<T>;
  is.ArrayOf(g) satisfies Inexact<T[]>;
  is.ObjectOf({ g }) satisfies ObjectGuard<{ g: T }>;
  is.ReadonlyOf(is.ArrayOf(g)) satisfies Predicate<readonly T[]>;
  is.IntersectionOf([g, is.Record]) satisfies Predicate<T>;
  is.ParametersOf([g]) satisfies Predicate<[T]>;
  is.UniformTupleOf(2, g) satisfies Predicate<[T, T]>;
  is.Lazy(() => g) satisfies Predicate<T>;
  guardFor<{ one: T; all: T[]; some?: T }>()({
    one: g,
    all: is.ArrayOf(g),
    some: as.Optional(g),
  }) satisfies Predicate<{ one: T }>;
}

export const lookUp = <T extends object>(table: T, key: string) =>
  is.KeyOf(table)(key) ? table[key] : undefined;

type Tree = { id: number; note?: string | undefined; children: Tree[] };
const isTree: ObjectGuard<Tree> = is.ObjectOf({
  id: is.Integer,
  note: as.Optional(is.String),
  children: is.ArrayOf(is.Lazy(() => isTree)),
});

export function annotations(tree: Tree | null) {
  if (!isTree(tree)) typeOf(tree).is<Tree | null>(true);
  if (!is.ArrayOf(isTree)(tree?.children)) tree?.children.length;
  ensure(x, is.RequiredOf(is.PickOf(isTree, ["note"]))) satisfies {
    note: string | undefined;
  };
  is.Email satisfies Inexact<string>;
  is.String satisfies Inexact<string>;
  given<Inexact<"a">>() satisfies Inexact<string>;
  // @ts-expect-error: any string may pass
  given<Inexact<string>>() satisfies Inexact<"a">;
  // @ts-expect-error: a field is missing
  is.ObjectOf({ id: is.Number }) satisfies ObjectGuard<Tree>;
  // @ts-expect-error: it has no fields
  given<Predicate<Tree>>() satisfies ObjectGuard<Tree>;
}

export function undefinedLastArguments(
  key?: Predicate<string>,
  rest?: Predicate<number[]>,
) {
  typeOf(is.RecordOf(is.Null, undefined)).is<
    Predicate<Record<PropertyKey, null>>
  >(true);
  typeOf(is.RecordObjectOf(is.Null, key)).is<
    Inexact<Record<PropertyKey, null>>
  >(true);
  typeOf(is.MapOf(is.Null, key)).is<Inexact<Map<unknown, null>>>(true);
  typeOf(is.UniformTupleOf(1, key)).is<Inexact<[unknown]>>(true);
  typeOf(is.TupleOf([is.Null], undefined)).is<Predicate<[null]>>(true);
  typeOf(is.TupleOf([is.Null], rest)).is<Inexact<[null, ...number[]]>>(true);
  typeOf(is.ParametersOf([is.Null], rest)).is<Inexact<[null, ...number[]]>>(
    true,
  );
  is.TupleOf([is.Null], is.Array, undefined);
  is.ArrayOf(is.Null, undefined);
  is.Refine(is.Null, () => true, undefined);
}

export function theGuardUnderAMark(g: Predicate<string | undefined>) {
  typeOf(as.Optional(is.Email).optional).is<typeof is.Email>(true);
  typeOf(as.Readonly(is.Email).readonly).is<typeof is.Email>(true);
  const both = as.Readonly(as.Optional(is.String));
  typeOf(ensure(x, both.optional)).is<string>(true);
  typeOf(ensure(x, both.readonly)).is<string | undefined>(true);
  // @ts-expect-error: it has no mark
  g.optional;
  if (hasOptional(g)) ensure(x, g.optional) satisfies string | undefined;
  if (hasReadonly(g)) ensure(x, g.readonly) satisfies string | undefined;
}
