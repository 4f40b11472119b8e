import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Predicate, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, tryParse } from "@proven/is/parse";
import { nested } from "./support/check.ts";
import { fix } from "./support/parsed.ts";

type Guard = Predicate<unknown>;
interface Link {
  k: Link;
  other: Link;
  n: number;
}

const untagged = (k: Guard) =>
  is.UnionOf([
    is.ObjectOf({ k, a: is.Number }),
    is.ObjectOf({ k, b: is.Number }),
  ]);

const codesOf = (x: unknown, guard: Guard, from?: "text") => {
  const result = tryParse(x, guard, { from });
  return result.ok ? [] : result.issues.map(({ code }) => code);
};

/** How many objects lie within each other along the first key or item, none of which may have a `z`. */
function cleanDepthOf(x: unknown): number {
  let depth = 0;
  for (; x instanceof Object; depth++) {
    assert(!("z" in x));
    [x] = x instanceof Map || x instanceof Set ? x.values() : Object.values(x);
  }
  return depth;
}

const KINDS: Record<string, [(self: Guard) => Guard, (k: unknown) => unknown]> =
  {
    object: [
      (self) => is.ObjectOf({ k: as.Optional(self) }),
      (k) => ({ k, z: 1 }),
    ],
    array: [(self) => is.ArrayOf(as.Optional(self)), (k) => [k]],
    tuple: [(self) => is.TupleOf([as.Optional(self)]), (k) => [k]],
    record: [(self) => is.RecordOf(as.Optional(self)), (k) => ({ k })],
    map: [(self) => is.MapOf(as.Optional(self)), (k) => new Map([[1, k]])],
    set: [(self) => is.SetOf(as.Optional(self)), (k) => new Set([k])],
    "untagged union": [
      (self) => untagged(as.Optional(is.ArrayOf(self))),
      (k) => ({ k: k ? [k] : [], b: 1, z: 1 }),
    ],
    "tagged union": [
      (self) =>
        is.UnionOf(
          [1, 2].map((tag) =>
            is.ObjectOf({ k: as.Optional(self), tag: is.LiteralOf(tag) })
          ),
        ),
      (k) => ({ k, tag: 2, z: 1 }),
    ],
    "intersection of a union": [
      (self) =>
        is.IntersectionOf([
          untagged(as.Optional(self)),
          is.ObjectOf({ n: as.Default(is.Number, 1) }),
        ]),
      (k) => ({ k, b: 1, n: 1, z: 1 }),
    ],
  };

describe("parse of deep values", () => {
  for (const [kind, [around, wrap]] of Object.entries(KINDS)) {
    it(`takes 1,000 levels of ${kind}, and refuses far more as too deep`, () => {
      const plain = fix(around), x = nested(1000, undefined, wrap);
      const depth = kind === "untagged union" ? 2000 : 1000;
      for (const guard of [plain, compile(plain)]) {
        assertEquals(cleanDepthOf(parse(x, guard)), depth);
      }
      assertEquals(cleanDepthOf(parse(x, plain, { from: "text" })), depth);
      const tooDeep = nested(1100, undefined, wrap);
      assertEquals(codesOf(tooDeep, plain)[0], "too_deep");
      assertEquals(tryParse(tooDeep, plain), validate(tooDeep, plain));
    });
  }

  it("ends on a getter, or a default, that nests without end", () => {
    const endless = (): object => ({
      get k() {
        return endless();
      },
    });
    assertEquals(codesOf(endless(), fix(KINDS.object[0])), ["too_deep"]);
    assertEquals(
      codesOf(
        {},
        fix((self) => is.ObjectOf({ k: as.Default(self, () => ({})) })),
      ),
      ["too_deep"],
    );
  });

  it("does not wrap a text in lists without end", () => {
    const guard = fix((self) => is.UnionOf([is.Number, is.ArrayOf(self)]));
    assertEquals(codesOf("abc", guard, "text"), ["invalid_format"]);
    assertEquals(parse(["1", ["2"]], guard, { from: "text" }), [1, [2]]);
  });
});

describe("parse of cycles", () => {
  const n = as.Default(is.Number, 7);

  it("closes them in the copy, and fills in defaults", () => {
    const guards = [
      fix((k) => is.ObjectOf({ k, b: is.Number, n })),
      fix((k) =>
        is.UnionOf([
          is.ObjectOf({ k, a: is.Number }),
          is.ObjectOf({ k, b: is.Number, n }),
        ])
      ),
    ];
    for (const guard of guards) {
      for (const given of [{ n: 7 }, {}]) {
        const x: Record<string, unknown> = { b: 1, z: 1, ...given };
        x.k = x;
        const value = parse(x, guard) as Link;
        assertStrictEquals(value.k, value);
        assertEquals(Object.keys(value), ["k", "b", "n"]);
        assertEquals(value.n, 7);
      }
    }
  });

  it("closes them in the copy of the member that keeps the most", () => {
    const guard = fix((k) =>
      is.UnionOf([
        is.ObjectOf({ a: is.Number, k }),
        is.ObjectOf({ a: is.Number, n: is.Number, k }),
      ])
    );
    const first = { a: 1, n: 1, k: {} }, second = { a: 2, n: 2, k: first };
    first.k = second;
    const value = parse(first, guard) as Link;
    assertStrictEquals(value.k.k, value);
    assertEquals([value.n, value.k.n], [1, 2]);
  });

  it("takes children that lead back to their parent, and finds a fault among them", () => {
    const guard = fix((self) => untagged(is.ArrayOf(self)));
    const parent = { k: [] as unknown[], b: 1 },
      child = { k: [parent], b: 1, z: 1 };
    parent.k.push({ k: [child], b: 1 }, { k: [child], b: 1 });
    const value = parse(parent, guard) as { k: { k: { k: unknown[] }[] }[] };
    assertEquals(Object.keys(value.k[1].k[0]), ["k", "b"]);
    assertStrictEquals(value.k[1].k[0].k[0], value);
    child.b = "bad" as never;
    assertEquals(codesOf(parent, guard), ["invalid_type"]);
  });
});

describe("the cost of parse", () => {
  /** The calls of a guard in `build` while `depth` levels are parsed. */
  function callsAt(
    depth: number,
    build: (counted: Guard) => Guard,
    leaf: unknown,
    wrap: (k: unknown) => unknown,
    ok: boolean,
  ): number {
    let calls = 0;
    const count = () => assert(++calls < 200 * depth, "too many calls");
    const guard = build(is.Refine(is.Number, () => (count(), true)));
    const x = nested(depth, leaf, (k) =>
      new Proxy(wrap(k) as object, {
        get: (target, key) => (count(), target[key as never]),
      }));
    assertEquals(tryParse(x, guard).ok, ok);
    return calls;
  }

  function assertLinear(
    build: (counted: Guard) => Guard,
    leaf: unknown,
    wrap: (k: unknown) => unknown,
    ok = true,
  ): void {
    const [few, many] = [40, 160].map((depth) =>
      callsAt(depth, build, leaf, wrap, ok)
    );
    assert(few >= 40 && many < 5 * few, `${few} and then ${many}`);
  }

  it("is linear on shared references, which stay shared", () => {
    const build = (n: Guard) =>
      fix((self) =>
        is.ObjectOf({ n, k: as.Optional(self), other: as.Optional(self) })
      );
    const wrap = (k: unknown) => ({ n: 1, k, other: k });
    assertLinear(build, undefined, wrap);
    assertLinear(build, "bad", wrap, false);
    const value = parse(nested(3, undefined, wrap), build(is.Number)) as Link;
    assertStrictEquals(value.k, value.other);
  });

  it("is linear on a union whose members fail late", () => {
    const build = (n: Guard) =>
      fix((self) =>
        is.UnionOf(
          ["a", "b", "c"].map((key) =>
            is.ObjectOf({ n, k: as.Optional(self), [key]: is.Number })
          ),
        )
      );
    const wrap = (k: unknown) => ({ n: 1, k, c: 1, z: 1 });
    assertLinear(build, undefined, wrap);
    assertLinear(build, "bad", wrap, false);
  });

  it("is linear on unions that lead to each other", () => {
    function build(n: Guard): Guard {
      const unions: Guard[] = ["a", "b"].map((late) =>
        is.UnionOf(
          [0, 1].map((i) =>
            is.ObjectOf({
              n,
              k: as.Optional(is.Lazy(() => unions[i])),
              [i ? "c" : late]: is.Number,
            })
          ),
        )
      );
      return unions[0];
    }
    assertLinear(build, undefined, (k) => ({ n: 1, k, c: 1, z: 1 }));
  });
});
