import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { tryParse } from "@proven/is/parse";
import { toJsonSchema } from "@proven/is/schema";
import { Ajv2020 } from "ajv/dist/2020.js";
import { accepts, faults, rejects } from "./support/check.ts";

type Guard = Predicate<unknown>;

const isA = is.ObjectOf({ a: is.Number }), isB = is.ObjectOf({ b: is.Number });

describe("is.DeepStrictOf", () => {
  it("reports an undeclared key at any depth, and leaves its guard loose", () => {
    const tree: Guard = is.ObjectOf({
      k: is.RecordOf(is.ArrayOf(is.NullableOf(is.Lazy(() => tree)))),
    });
    const x = { k: { a: [null, { k: {}, z: 1 }] } };
    assertEquals(faults(is.DeepStrictOf(tree), x), [[
      "unknown_key",
      "k",
      "a",
      1,
      "z",
    ]]);
    assert(tree(x));
  });

  it("takes a key that any member of an intersection declares", () => {
    const containers: [(item: Guard) => Guard, (item: unknown) => unknown][] = [
      [(item) => item, (item) => item],
      [(v) => is.ObjectOf({ v }), (v) => ({ v })],
      [(item) => is.ArrayOf(item), (item) => [item]],
      [(item) => is.RecordOf(item), (v) => ({ v })],
      [(item) => is.SetOf(item), (item) => new Set([item])],
      [(item) => is.MapOf(item, item), (item) => new Map([[item, item]])],
    ];
    for (const [around, wrap] of containers) {
      const guard = is.DeepStrictOf(
        is.IntersectionOf([around(isA), around(isB)]),
      );
      accepts(guard, wrap({ a: 1, b: 1 }));
      rejects(guard, wrap({ a: 1 }), wrap({ a: 1, b: 1, z: 1 }));
    }
  });

  it("takes the keys that a record and a field declare for one value", () => {
    const guard = is.DeepStrictOf(is.IntersectionOf([
      is.RecordOf(isA, is.StringOf({ minLength: 2 })),
      is.ObjectOf({ main: isB, spare: as.Optional(isB), x: as.Optional(isB) }),
    ]));
    const main = { a: 1, b: 2 };
    const values = [
      { main },
      { main, spare: main, other: { a: 1 } },
      { main: { b: 2 } },
      { main: { ...main, z: 1 } },
      { main, other: main },
      { main, x: main },
    ];
    accepts(guard, ...values.slice(0, 2));
    rejects(guard, ...values.slice(2), { main, spare: undefined });
    assertEquals(faults(guard, values[3]), [["unknown_key", "main", "z"]]);
    const fits = new Ajv2020({ strict: false }).compile(toJsonSchema(guard));
    assertEquals(values.map((x) => fits(x)), values.map((x) => guard(x)));
  });

  it("takes the keys that tuples and arrays declare for one item", () => {
    const isC = is.ObjectOf({ c: is.Number }), ab = { a: 1, b: 1 };
    const pair = is.DeepStrictOf(
      is.IntersectionOf([is.TupleOf([isA, isC]), is.ArrayOf(isB)]),
    );
    accepts(pair, [ab, { b: 1, c: 1 }]);
    rejects(pair, [ab], [ab, { ...ab, c: 1 }], [{ a: 1 }, { b: 1, c: 1 }]);
    const ends = is.DeepStrictOf(is.IntersectionOf([
      is.TupleOf([isA], is.Array),
      is.TupleOf(is.ArrayOf(isC, { maxLength: 2 }), [isB]),
    ]));
    const ac = { a: 1, c: 1 };
    accepts(ends, [ab], [ac, { b: 1 }], [ac, { c: 1 }, { b: 1 }]);
    rejects(ends, [], [ac, ab], [ac, ac, { b: 1 }], [{ ...ab, c: 1 }]);
    rejects(ends, [ac, { c: 1 }, { c: 1 }, { b: 1 }]);
  });

  it("takes a key that a guard names, as parse does", () => {
    const guard = is.DeepStrictOf(is.IntersectionOf([isA, is.HasKey("m")]));
    accepts(guard, { a: 1, m: 1 });
    rejects(guard, { a: 1 }, { a: 1, m: 1, z: 1 });
  });

  it("takes a cycle where the guard refers to its strict self", () => {
    const loose: Guard = is.ObjectOf({
      kids: is.ArrayOf(is.Lazy(() => loose)),
    });
    const wrappers: ((node: Guard) => Guard)[] = [
      (node) => is.DeepStrictOf(node),
      (node) => is.DeepStrictOf(is.DeepStrictOf(node)),
      (node) => compile(as.Message(is.DeepStrictOf(node), "No")),
      (node) => is.NullableOf(is.DeepStrictOf(node)),
      (node) => is.DeepStrictOf(is.IntersectionOf([node, loose])),
    ];
    for (const wrap of wrappers) {
      const guard: Guard = wrap(
        is.ObjectOf({ kids: is.ArrayOf(is.Lazy(() => guard)) }),
      );
      const cycle = { kids: [] as unknown[] };
      cycle.kids.push(cycle, { kids: [cycle] });
      accepts(guard, cycle);
      cycle.kids.push({ kids: [{ kids: [], z: 1 }] });
      rejects(guard, cycle);
    }
  });

  it("agrees with StrictOf and the guard on a key that several members declare", () => {
    const fields: Guard[] = [
      is.String,
      as.Optional(is.String),
      as.ExactOptional(is.String),
      as.ExactOptional(is.Unknown),
      is.Refine(as.Optional(is.String), () => true),
      is.Lazy(() => is.Nullish),
    ];
    for (const a of fields) {
      for (const b of fields) {
        const guard = is.IntersectionOf([
          is.ObjectOf({ v: a }),
          is.ObjectOf({ v: b }),
        ]);
        for (const x of [{}, { v: undefined }, { v: "" }, { v: null }]) {
          assertEquals(
            [
              is.StrictOf(guard)(x),
              is.DeepStrictOf(guard)(x),
              tryParse(x, guard).ok,
            ],
            Array(3).fill(guard(x)),
          );
        }
      }
    }
  });

  it("does not change whether a key of an intersection may be absent or undefined", () => {
    const steps: ((guard: Guard) => Guard)[] = [
      (guard) => as.Optional(guard),
      (guard) => as.ExactOptional(guard),
      (guard) => is.Lazy(() => guard),
      (guard) => is.IntersectionOf([guard]),
      (guard) => is.Refine(guard, () => true),
    ];
    const fields = steps.flatMap((outer) =>
      steps.map((inner) => outer(inner(is.String)))
    );
    for (const a of fields) {
      for (const b of fields) {
        const both = is.IntersectionOf([a, b]);
        for (
          const guard of [
            is.IntersectionOf([is.ObjectOf({ v: a }), is.ObjectOf({ v: b })]),
            is.ObjectOf({ v: both }),
            is.ObjectOf({ v: as.ExactOptional(both) }),
          ] as Guard[]
        ) {
          const strict = is.DeepStrictOf(guard);
          for (const x of [{}, { v: undefined }]) {
            assertEquals(strict(x), guard(x));
          }
        }
      }
    }
  });

  it("keeps bounds and refinements, and does not loosen Not", () => {
    const list = is.DeepStrictOf(
      is.ArrayOf(is.Refine(isA, ({ a }) => a > 0), {
        maxLength: 2,
        uniqueBy: ({ a }) => a,
      }),
    );
    accepts(list, [{ a: 1 }]);
    rejects(list, [{ a: 0 }], [{ a: 1 }, { a: 1 }], [{ a: 1 }, { a: 2 }, {
      a: 3,
    }]);
    rejects(is.DeepStrictOf(is.Not(isA)), { a: 1, z: 1 });
  });
});
