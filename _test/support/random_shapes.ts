import fc from "fast-check";
import { as, describeGuard, is, type Predicate } from "@proven/is";

type Guard = Predicate<unknown>;
type Bag = Record<PropertyKey, unknown>;

/** A guard's structure as plain data, for naive models to read. */
export type Shape =
  | { is: "leaf" }
  | { is: "object"; fields: Map<PropertyKey, Case> }
  | { is: "record" | "array" | "set" | "map"; item: Case }
  | { is: "tuple"; items: Case[] }
  | { is: "union" | "intersection"; members: () => Case[] };

/** A random guard, with values that mostly pass it. */
export interface Case {
  guard: Guard;
  shape: Shape;
  values: fc.Arbitrary<unknown>;
}

export interface Options {
  /** Spell the values as a form would. */
  text?: boolean;
  /** Let intersections join only what is no record or tuple. */
  joinsObjectsOnly?: boolean;
}

const isBag = (x: unknown): x is Bag => Object(x) === x && !Array.isArray(x);
const DAY = "2031-04-03";

const LEAVES: [Guard, value: unknown, ...texts: string[]][] = [
  [is.String, "a", "", "1"],
  [is.Number, 1, "1", " 2.5", ""],
  [is.Port, 80, "80"],
  [is.Boolean, true, "1", "off"],
  [is.Bigint, 7n, "7"],
  [is.Date, new Date(DAY), DAY],
  [is.Null, null, ""],
  [is.LiteralOneOf(["a", 2]), 2, "a", "2"],
  [is.Unknown, { a: 1, z: 1 }, "a"],
  [is.Not(is.String), 0, "0"],
];

function casesOf({ text, joinsObjectsOnly }: Options): fc.Arbitrary<Case> {
  const key = fc.constantFrom<PropertyKey>("a", "b", "c", Symbol.for("s"));
  const junk = fc.constantFrom<unknown>(1, "a", "", null, undefined, [], {});
  const make = (guard: Guard, shape: Shape, good: Case["values"]): Case => ({
    guard,
    shape,
    values: fc.oneof({ weight: 20, arbitrary: good }, {
      weight: 1,
      arbitrary: junk,
    }),
  });
  const few = (item: Case) => fc.array(item.values, { maxLength: 2 });
  const only = (value: unknown, guard: Guard) =>
    make(guard, { is: "leaf" }, fc.constant(value));
  const either = (guard: Guard, members: Case[]) =>
    make(
      guard,
      { is: "union", members: () => members },
      fc.oneof(...members.map(({ values }) => values)),
    );
  const union = (members: Case[]) =>
    either(is.UnionOf(members.map(({ guard }) => guard)), members);
  const orAbsent = (guard: Guard, item: Case) =>
    either(guard, [item, only(undefined, is.Undefined)]);
  const array = (item: Case) =>
    make(is.ArrayOf(item.guard), { is: "array", item }, few(item));

  function object(entries: [PropertyKey, Case][], strict = false): Case {
    const fields = new Map(entries);
    const loose = is.ObjectOf(
      Object.fromEntries([...fields].map(([key, { guard }]) => [key, guard])),
    );
    const own = fc.tuple(
      ...[...fields].map(([key, { values }]) =>
        values.map((value) => [key, value] as const)
      ),
    );
    const extra = fc.array(
      fc.tuple(fc.constantFrom("a", "b", "z", "__proto__"), junk),
      { maxLength: 1 },
    );
    return make(
      strict ? is.StrictOf(loose) : loose,
      { is: "object", fields },
      fc.tuple(extra, own).map((parts) =>
        Object.fromEntries(
          parts.flat().filter(([, value]) => value !== undefined),
        )
      ),
    );
  }

  function merged(a: unknown, b: unknown): unknown {
    const isPlain = (x: unknown): x is Bag =>
      isBag(x) && Object.getPrototypeOf(x) === Object.prototype;
    if (!isPlain(a) || !isPlain(b)) return a ?? b;
    return Object.fromEntries(
      Reflect.ownKeys({ ...a, ...b }).map((key) => [
        key,
        merged(
          ...[a, b].map((x) => Object.hasOwn(x, key) ? x[key] : undefined) as [
            unknown,
            unknown,
          ],
        ),
      ]),
    );
  }

  const intersection = (a: Case, b: Case) =>
    make(
      is.IntersectionOf([a.guard, b.guard]),
      { is: "intersection", members: () => [a, b] },
      fc.tuple(a.values, b.values).map(([x, y]) => merged(x, y)),
    );

  /** `T = item | { a: item, c?: T[] } | { b: T }`. */
  function recursive(item: Case): Case {
    const around = (self: Case) =>
      union([
        item,
        object([["a", item], [
          "c",
          orAbsent(as.Optional(array(self).guard), array(self)),
        ]]),
        object([["b", self]]),
      ]);
    const whole: Case = around({
      guard: is.Lazy(() => whole.guard),
      shape: { is: "union", members: () => [whole] },
      values: around(item).values,
    });
    return whole;
  }

  const plain = fc.constantFrom(...LEAVES).map(([guard, value, ...texts]) =>
    make(
      guard,
      { is: "leaf" },
      text ? fc.constantFrom(value, ...texts) : fc.constant(value),
    )
  );
  const defaulted = fc.constantFrom(...LEAVES).map(([guard, value]) => {
    const marked = as.Default(guard, value);
    return make(marked, { is: "leaf" }, fc.constantFrom(value, undefined));
  });

  /** Members of an intersection get no default, which the other member might refuse. */
  function layer(
    inner: fc.Arbitrary<Case>,
    joinable: fc.Arbitrary<Case>,
    isJoined = false,
  ): fc.Arbitrary<Case> {
    const fields = fc.array(fc.tuple(key, inner), { maxLength: 3 });
    const objects = fc.tuple(fields, fc.nat(3)).map(([own, n]) =>
      object(own, !n)
    );
    const joined = fc.array(fc.tuple(key, joinable), { maxLength: 2 }).map((
      own,
    ) => object(own));
    const marks: ((guard: Guard) => Guard)[] = [
      (guard) => as.Readonly(guard),
      (guard) => as.Message(guard, "No"),
      (guard) => as.Described(guard, "A thing"),
      (guard) => is.Lazy(() => guard),
      (guard) => is.Refine(guard, (x) => x !== ""),
    ];
    return fc.oneof(
      inner,
      objects,
      objects,
      fc.array(fc.oneof(inner, objects), { minLength: 2, maxLength: 3 }).map(
        union,
      ),
      fc.tuple(fields, fields).map((both) =>
        union(
          both.map((own, i) =>
            object([["kind", only(text ? `${i}` : i, is.LiteralOf(i))], ...own])
          ),
        )
      ),
      fc.tuple(joined, joined).map(([a, b]) => intersection(a, b)),
      fc.tuple(joinable, joinable).map(([a, b]) => intersection(a, b)),
      inner.map(array),
      inner.map((item) =>
        make(
          is.SetOf(item.guard),
          { is: "set", item },
          few(item).map((all) => text ? all : new Set(all)),
        )
      ),
      inner.map((item) =>
        make(
          is.MapOf(item.guard),
          { is: "map", item },
          few(item).map((all) => new Map(all.entries())),
        )
      ),
      inner.map((item) => orAbsent(as.Optional(item.guard), item)),
      inner.map((item) => orAbsent(as.ExactOptional(item.guard), item)),
      inner.map((item) =>
        either(is.NullableOf(item.guard), [item, only(null, is.Null)])
      ),
      fc.tuple(inner, fc.constantFrom(...marks)).map(([item, mark]) => ({
        ...item,
        guard: mark(item.guard),
      })),
      inner.map(recursive),
      ...isJoined && joinsObjectsOnly ? [] : [
        fc.array(inner, { maxLength: 2 }).map((items) =>
          make(is.TupleOf(items.map(({ guard }) => guard)), {
            is: "tuple",
            items,
          }, fc.tuple(...items.map(({ values }) => values)))
        ),
        inner.map((item) =>
          make(
            is.RecordOf(item.guard),
            { is: "record", item },
            fc.array(
              fc.tuple(fc.oneof(key, fc.constant("__proto__")), item.values),
              { maxLength: 2 },
            ).map(Object.fromEntries),
          )
        ),
      ],
    );
  }

  // `Not` is left out there, as it may need keys that nothing declares.
  const simple = plain.filter(({ guard }) => guard !== LEAVES.at(-1)![0]);
  const joinable = layer(simple, simple, true),
    leaf = fc.oneof(plain, defaulted);
  return layer(
    layer(layer(leaf, simple), joinable),
    layer(joinable, joinable, true),
  )
    .map((each) => ({
      ...each,
      [fc.toStringMethod]: () => describeGuard(each.guard),
    }));
}

/** A case with several values for it. */
export const trials = (
  options: Options = {},
): fc.Arbitrary<[Case, unknown[]]> =>
  casesOf(options).chain((each) =>
    fc.tuple(
      fc.constant(each),
      fc.array(each.values, { minLength: 4, maxLength: 4 }),
    )
  );

/**
 * Whether, for some choice of members that `x` passes, each key of each object
 * within is declared by one of the guards for that object.
 */
export function hasOnlyDeclared(
  cases: Case[],
  x: unknown,
  minds: (key: PropertyKey, declared: PropertyKey[]) => boolean = () => true,
): boolean {
  const again = (cases: Case[], x: unknown) => hasOnlyDeclared(cases, x, minds);
  if (Object(x) !== x) return true;
  for (const each of cases) {
    const { shape } = each, others = cases.filter((other) => other !== each);
    if (shape.is === "intersection") {
      return again([...shape.members(), ...others], x);
    }
    if (shape.is === "union") {
      return shape.members().some((member) =>
        member.guard(x) && again([member, ...others], x)
      );
    }
  }
  const isCollection = ({ is }: Shape) => is === "set" || is === "map";
  const all = cases.map(({ shape }) => shape);
  // An object guard may take a map too, but knows nothing of its entries.
  const shapes = all.some(isCollection) ? all.filter(isCollection) : all;
  const at = (key: PropertyKey) =>
    shapes.flatMap((shape) =>
      shape.is === "object"
        ? shape.fields.get(key) ?? []
        : shape.is === "tuple"
        ? shape.items[key as number]
        : "item" in shape
        ? shape.item
        : []
    );
  if (shapes.every((shape) => shape.is === "leaf")) return true;
  const declared = shapes.flatMap((shape) =>
    shape.is === "object" ? [...shape.fields.keys()] : []
  );
  if (
    Array.isArray(x) ||
    shapes.some(isCollection)
  ) {
    return [...(x as unknown[]).values()].every((item, i) =>
      again(at(i), item)
    );
  }
  return Reflect.ownKeys(x as Bag).every((key) =>
    at(key).length ? again(at(key), (x as Bag)[key]) : !minds(key, declared)
  );
}
