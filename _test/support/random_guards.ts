import fc from "fast-check";
import { as, describeGuard, is, type Predicate } from "@proven/is";

type Guard = Predicate<unknown>;
type Bag = Record<PropertyKey, unknown>;

/** A random guard, with a naive second statement of its rule. */
export interface Case {
  guard: Guard;
  /** The verdict, worked out without the combinators. */
  model(x: unknown): boolean;
  /** Values that mostly pass, and now and then are wrong somewhere inside. */
  values: fc.Arbitrary<unknown>;
  /** Whether the rule finds a fault in `x` at exactly `path`. */
  faultAt(x: unknown, path: PropertyKey[]): boolean;
}

export interface Options {
  leaves: [Guard, ...unknown[]][];
  keys: PropertyKey[];
  /** Keep to what JSON and JSON Schema can say. */
  json?: boolean;
}

export const AWKWARD_KEYS = [
  "a",
  "b",
  "c",
  "0",
  "",
  "constructor",
  "__proto__",
  "length",
  '"]); throw 1; //',
  "\\",
  "${x}`",
  "\u2028",
  "x",
  "c0",
];

const isBag = (x: unknown): x is Bag => Object(x) === x && !Array.isArray(x);
const isRecord = (x: unknown): x is Bag => isBag(x) && typeof x === "object";

export function cases({ leaves, keys, json }: Options): fc.Arbitrary<Case> {
  const junk = fc.constantFrom<unknown>(
    ...leaves.flatMap(([, ...samples]) => samples),
    [],
    {},
    [null],
    { a: 1 },
    ...json ? [] : [undefined, NaN, 1n, () => {}],
  );
  const key = fc.constantFrom(...keys);

  /** `below` looks for the fault in the parts of a value that this rule refuses. */
  const make = (
    guard: Guard,
    model: Case["model"],
    good: Case["values"],
    below: Case["faultAt"] = () => false,
  ): Case => ({
    guard,
    model,
    values: fc.oneof({ weight: 7, arbitrary: good }, {
      weight: 1,
      arbitrary: junk,
    }),
    faultAt: (x, path) => !model(x) && (!path.length || below(x, path)),
  });

  function object(fields: [PropertyKey, Case][], strict: boolean): Case {
    const loose = is.ObjectOf(
      Object.fromEntries(fields.map(([key, field]) => [key, field.guard])),
    );
    const byKey = new Map(fields),
      symbols = fields.some(([key]) => typeof key === "symbol");
    const unknownKeys = (x: Bag) =>
      strict
        ? (symbols ? Reflect.ownKeys({ ...x }) : Object.keys(x)).filter((key) =>
          !byKey.has(key)
        ) as PropertyKey[]
        : [];
    const entries = fc.tuple(
      ...fields.map(([key, field]) =>
        field.values.map((value) => [key, value] as const)
      ),
    );
    const extra = fc.oneof({ weight: 4, arbitrary: fc.constant([]) }, {
      weight: 1,
      arbitrary: fc.tuple(fc.tuple(key, junk)),
    });
    return make(
      strict ? is.StrictOf(loose) : loose,
      (x) =>
        isBag(x) && fields.every(([key, field]) => field.model(x[key])) &&
        !unknownKeys(x).length,
      fc.tuple(entries, extra, fc.boolean()).map(([own, more, reversed]) => {
        const all = [...own, ...more].filter(([, value]) =>
          value !== undefined
        );
        return Object.fromEntries(reversed ? all.reverse() : all);
      }),
      (x, [key, ...rest]) =>
        isBag(x) &&
        (byKey.get(key)?.faultAt(x[key], rest) ??
          (!rest.length && unknownKeys(x).includes(key))),
    );
  }

  const union = (members: Case[]) =>
    make(
      is.UnionOf(members.map((member) => member.guard)),
      (x) => members.some((member) => member.model(x)),
      fc.oneof(...members.map((member) => member.values)),
      (x, path) => members.some((member) => member.faultAt(x, path)),
    );

  function list(
    guard: Guard,
    head: Case[],
    item: Case | undefined,
    min: number,
    max: number,
  ): Case {
    const at = (i: number) => head[i] ?? item;
    return make(
      guard,
      (x) =>
        Array.isArray(x) && x.length >= min && x.length <= max &&
        Array.from(x).every((value, i) => at(i)!.model(value)),
      fc.tuple(
        fc.tuple(...head.map((each) => each.values)),
        item ? fc.array(item.values, { maxLength: 3 }) : fc.constant([]),
      ).map(([a, b]) => [...a, ...b]),
      (x, [i, ...rest]) =>
        Array.isArray(x) && !!at(i as number)?.faultAt(x[i as number], rest),
    );
  }

  const same = (
    guard: Guard,
    inner: Case,
    model = inner.model,
    values = inner.values,
  ) => make(guard, model, values, inner.faultAt);
  const literal = (value: string | number) =>
    make(is.LiteralOf(value), (x) => x === value, fc.constant(value));

  /** `T = item | T[]`. */
  function recursive(item: Case): Case {
    const guard: Guard = is.UnionOf([
      item.guard,
      is.ArrayOf(is.Lazy(() => guard)),
    ]);
    const model = (x: unknown): boolean =>
      item.model(x) || Array.isArray(x) && x.every(model);
    const layer = (inner: Case["values"]) =>
      fc.oneof(item.values, fc.array(inner, { maxLength: 2 }));
    const self: Case = make(
      guard,
      model,
      layer(layer(item.values)),
      (x, path) =>
        item.faultAt(x, path) ||
        Array.isArray(x) && self.faultAt(x[path[0] as number], path.slice(1)),
    );
    return self;
  }

  const leaf = fc.constantFrom(...leaves).map(([guard, ...samples]) =>
    make(guard, guard, fc.constantFrom(...samples))
  );

  function layer(inner: fc.Arbitrary<Case>): fc.Arbitrary<Case> {
    const fields = fc.uniqueArray(fc.tuple(key, inner), {
      selector: ([key]) => key,
      maxLength: 4,
    });
    const some = fc.array(inner, { minLength: 1, maxLength: 3 });
    return fc.oneof(
      leaf,
      fc.tuple(fields, fc.boolean()).map(([own, strict]) =>
        object(own, strict)
      ),
      some.map(union),
      fc.array(fc.tuple(fc.constantFrom("a", "b", 1), fields), {
        minLength: 2,
        maxLength: 3,
      })
        .map((members) =>
          union(
            members.map(([tag, own]) =>
              object([["kind", literal(tag)], ...own], false)
            ),
          )
        ),
      fc.tuple(inner, inner).map(([a, b]) =>
        make(
          is.IntersectionOf([a.guard, b.guard]),
          (x) => a.model(x) && b.model(x),
          fc.oneof(a.values, b.values),
          (x, path) => a.faultAt(x, path) || b.faultAt(x, path),
        )
      ),
      inner.map((item) => list(is.ArrayOf(item.guard), [], item, 0, Infinity)),
      inner.map((item) =>
        list(
          is.ArrayOf(item.guard, { minLength: 1, maxLength: 2 }),
          [],
          item,
          1,
          2,
        )
      ),
      some.map((head) =>
        list(
          is.TupleOf(head.map((each) => each.guard)),
          head,
          undefined,
          head.length,
          head.length,
        )
      ),
      fc.tuple(inner, inner).map(([first, item]) =>
        list(
          is.TupleOf([first.guard], is.ArrayOf(item.guard)),
          [first],
          item,
          1,
          Infinity,
        )
      ),
      inner.map((item) =>
        make(
          is.RecordOf(item.guard),
          (x) =>
            isRecord(x) &&
            Reflect.ownKeys({ ...x }).every((key) => item.model(x[key])),
          fc.array(fc.tuple(key, item.values), { maxLength: 3 }).map(
            Object.fromEntries,
          ),
          (x, [key, ...rest]) => isRecord(x) && item.faultAt(x[key], rest),
        )
      ),
      inner.map((item) =>
        same(
          as.Optional(item.guard),
          item,
          (x) => x === undefined || item.model(x),
          fc.option(item.values, { nil: undefined }),
        )
      ),
      inner.map((item) =>
        same(
          is.NullableOf(item.guard),
          item,
          (x) => x === null || item.model(x),
          fc.option(item.values),
        )
      ),
      inner.map((item) => same(as.Readonly(item.guard), item)),
      inner.map((item) =>
        make(
          is.Not(item.guard),
          (x) => !item.model(x),
          fc.oneof(junk, item.values),
        )
      ),
      inner.map(recursive),
      ...json ? [] : [inner.map((item) =>
        same(
          is.Refine(item.guard, (x) => x !== 1),
          item,
          (x) => item.model(x) && x !== 1,
        )
      )],
    );
  }

  // A failure then prints the guard, not the generator's insides.
  return layer(layer(layer(leaf))).map((each) => ({
    ...each,
    [fc.toStringMethod]: () => describeGuard(each.guard),
  }));
}

/** A case with several values for it. */
export const trials = (options: Options) =>
  cases(options).chain((each) =>
    fc.tuple(
      fc.constant(each),
      fc.array(each.values, { minLength: 6, maxLength: 6 }),
    )
  );
