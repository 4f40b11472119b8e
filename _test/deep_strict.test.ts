import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Predicate } from "@proven/is";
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
