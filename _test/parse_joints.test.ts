// Intersections, and unions on values that are no trees.
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Predicate, validate } from "@proven/is";
import { parse, tryParse } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";
import { nested } from "./support/check.ts";
import { fix, parsed, refusals } from "./support/parsed.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, UnionOf: U, IntersectionOf: I, ArrayOf: A, LiteralOf: L } =
  is;
const TEXT = { from: "text" } as const;
const isA = O({ a: is.Number }), isB = O({ b: is.Number });

/** How often `tryParse` reads a property of `depth` layers of `wrap`. Past a limit none can be read, so that exponential work ends. */
function readsOf(
  guard: Guard,
  depth: number,
  leaf: unknown,
  wrap: (x: unknown) => object,
  options = {},
): number {
  let reads = 0;
  const get = (
    x: object,
    key: PropertyKey,
  ) => (assert(++reads < 1e5, "too many reads"), x[key as never]);
  tryParse(
    nested(depth, leaf, (x) => new Proxy(wrap(x), { get })),
    guard,
    options,
  );
  return reads;
}

function assertLinear(
  ...[guard, leaf, wrap, options]: [
    Guard,
    unknown,
    (x: unknown) => object,
    object?,
  ]
): void {
  const [few, many] = [30, 120].map((depth) =>
    readsOf(guard, depth, leaf, wrap, options)
  );
  assert(few >= 30 && few < 3000 && many < 5 * few, `${few} and then ${many}`);
}

describe("lists in an intersection", () => {
  const ab = { a: 1, b: 2 }, dirty = { ...ab, z: 1 };

  it("keep the keys that each has for an item, through any kind of rest", () => {
    const rests = (item: Guard): Predicate<unknown[]>[] => [
      A(item),
      A(item, { minLength: 1 }),
      is.Refine(A(item), () => true),
      U([A(is.String), A(item)]),
      is.Lazy(() => U([U([A(item)]), A(O({}))])),
      is.TupleOf([item], A(item)),
    ];
    for (const first of rests(isA)) {
      const tuple = is.TupleOf([is.Unknown], first);
      assertEquals(parsed(I([tuple, A(isB)]), [dirty, dirty]), [{ b: 2 }, ab]);
      for (const second of rests(isB)) {
        assertEquals(
          parsed(I([tuple, is.TupleOf([isA], second)]), [dirty, dirty]),
          [{ a: 1 }, ab],
        );
      }
    }
  });

  it("hold the copy to what a rest asks as a whole", () => {
    const rests: Predicate<unknown[]>[] = [
      A(isA, { maxLength: 1 }),
      A(isA, { uniqueBy: ({ a }) => a }),
      is.Refine(A(isA), ({ length }) => length < 2),
    ];
    for (const rest of rests) {
      const guard = I([A(isB), is.TupleOf([isB], rest)]), x = [ab, ab, ab];
      assertEquals(tryParse(x, guard), validate(x, guard));
    }
  });

  it("are read once, where a rest is a union", () => {
    const guard = fix((self) =>
      I([A(self), is.TupleOf([], U([A(self), A(is.String)]))])
    );
    assertLinear(guard, [], (x) => [x]);
  });
});

describe("several unions in an intersection", () => {
  it("judge only a copy that has the keys of all", () => {
    const needsB = is.Refine(isA, (x) => "b" in x),
      isFilled = I([is.PartialOf(isA), is.NonEmptyObject]);
    for (
      const order of [(all: Guard[]) => all, (all: Guard[]) => all.reverse()]
    ) {
      const beside = (member: Guard) =>
        I(order([is.NullableOf(member), is.NullableOf(isB)]));
      assertEquals(parsed(beside(needsB), { a: 1, b: 2, z: 1 }), {
        a: 1,
        b: 2,
      });
      assertEquals(parsed(beside(isFilled), { b: 2, z: 1 }), { b: 2 });
      const filling = O({ a: as.Default(is.Number, 7) });
      assertEquals(
        parsed(I(order([is.NullableOf(isA), is.NullableOf(filling)])), {}),
        { a: 7 },
      );
      const whole = I([
        ...order([U([O({}), isA]), U([O({}), isB])]),
        is.NonEmptyObject,
      ]);
      assertEquals(parsed(whole, { b: 2, z: 1 }), { b: 2 });
    }
  });

  it("are not judged before each has a member", () => {
    const none = () => is.NullableOf(O({}));
    for (const whole of [is.NonEmptyObject, is.Not(is.EmptyObject)]) {
      assertEquals(
        parsed(I([none(), none(), is.NullableOf(isA), whole]), { a: 1, z: 1 }),
        { a: 1 },
      );
    }
    const both = I([
      is.NullableOf(isA),
      is.NullableOf(isB),
      is.Including(1, 2),
    ]);
    assertEquals(parsed(both, { a: 1, b: 2, z: 3 }), { a: 1, b: 2 });
    const needsA = is.NullableOf(is.Refine(isB, (x) => "a" in x));
    assertEquals(
      parsed(I([none(), U([O({}), isA]), needsA]), { a: 1, b: 2, z: 1 }),
      { a: 1, b: 2 },
    );
    assertEquals(
      parsed(
        I([
          O({ a: as.Default(is.Number, 1) }),
          is.NullableOf(isA),
          is.NullableOf(isA),
          is.NullableOf(isB),
        ]),
        { b: 2 },
      ),
      { a: 1, b: 2 },
    );
  });

  it("keep the most keys together", () => {
    const either = () => U([isA, isB]);
    assertEquals(parsed(I([either(), either()]), { a: 1, b: 2, z: 1 }), {
      a: 1,
      b: 2,
    });
    const inner = I([U([O({}), U([isA, O({})])]), U([O({}), isB])]);
    assertEquals(parsed(inner, { a: 1, b: 2, z: 1 }), { a: 1, b: 2 });
  });

  it("give way where one's default or conversion does not suit another", () => {
    const guard = I([
      U([
        O({ v: as.Optional(is.Boolean) }),
        O({ v: as.Optional(as.Default(is.Number, 1)) }),
      ]),
      is.NullableOf(O({ v: as.Optional(as.Default(is.Port, 1)) })),
    ]);
    assertEquals(parsed(guard, {}), { v: 1 });
    const texts = I([
      U([O({ v: is.Number, b: is.Number }), O({})]),
      is.NullableOf(O({ v: is.String })),
    ]);
    assertEquals(parsed(texts, { v: "1", b: 2 }, TEXT), { v: "1" });
  });

  it("start with members that go with the object guards", () => {
    const guard = I([
      O({ v: as.Default(is.Number, 1) }),
      U([O({}), isA]),
      U([is.StrictOf(isA), O({})]),
    ]);
    assertEquals(parsed(guard, { a: 1 }), { a: 1, v: 1 });
  });

  it("refuse text that two members read in two ways", () => {
    const guard = I([is.NullableOf(O({})), U([isA, O({ a: is.Boolean })])]);
    assertEquals(refusals(guard, { a: "1" }, TEXT), [["invalid_format", "a"]]);
  });
});

describe("a function that is a guard and a uniqueBy", () => {
  it("has the answers of its two roles kept apart", () => {
    const isPositive = (x: unknown): x is number => x as number > 0;
    const guard = is.NullableOf(
      O({ a: A(is.Number, { uniqueBy: isPositive }), b: isPositive }),
    );
    assertEquals(refusals(guard, { a: [-1], b: -1 }), [["invalid_type", "b"]]);
    assertEquals(parsed(guard, { a: [1], b: 1 }), { a: [1], b: 1 });
  });
});

describe('a record under the "llm" profile', () => {
  const read = (guard: Guard, x: unknown) =>
    toParser(guard, { profile: "llm" })["~standard"].validate(x);

  it("takes null for no entry, unless that is required, and never undefined", () => {
    const some = is.RecordOf(is.Boolean, L("t"));
    assertEquals(read(some, { t: null }), { value: {} });
    assertEquals(read(some, { t: undefined }).issues?.[0].code, "invalid_type");
    assertEquals(read(some, { t: 1 }).issues?.[0].code, "invalid_type");
    assertEquals(
      read(is.RequiredOf(some), { t: null }).issues?.[0].code,
      "invalid_type",
    );
    assertEquals(refusals(some, { t: null }), [["invalid_type", "t"]]);
  });
});

describe("a cycle under a union", () => {
  const cycle = (fields: object) => {
    const x = { self: {}, ...fields };
    return x.self = x;
  };

  it("goes to no member whose test refuses it", () => {
    const isAdmin = (x: unknown): x is object =>
      !!(x as { admin: unknown }).admin;
    for (
      const wrap of [
        (node: Guard) => is.Refine(node, isAdmin),
        (node: Guard) => I([node, isAdmin]),
      ]
    ) {
      const guard = fix((self) =>
        U([
          wrap(O({ self, secret: is.Unknown, admin: is.Boolean })),
          O({ self }),
        ])
      );
      assertEquals(
        Object.keys(parse(cycle({ secret: 1, admin: false }), guard) as object),
        ["self"],
      );
      assertEquals(
        Object.keys(parse(cycle({ secret: 1, admin: true }), guard) as object),
        ["self", "secret", "admin"],
      );
    }
  });

  it("goes to an earlier member that passes, though a later one would keep more", () => {
    const guard = fix((self) =>
      U([O({ self }), is.Refine(O({ self, secret: is.Unknown }), () => false)])
    );
    assertEquals(Object.keys(parse(cycle({ secret: 1 }), guard) as object), [
      "self",
    ]);
  });

  it("is tested only once it is closed and its defaults are filled in", () => {
    type Node = { self: Node; n: number; name: string };
    const test = (x: unknown) =>
      (x as Node).self.name.length > (x as Node).self.n;
    const wrappers: ((node: Guard) => Guard)[] = [
      (node) => is.Refine(node, test),
      (node) => I([node, test as Guard]),
      (node) => U([is.Refine(node, test), isA]),
      (node) => U([I([node, test as Guard]), isA]),
    ];
    for (const wrap of wrappers) {
      const guard = fix((self) =>
        wrap(O({ n: as.Default(is.Number, 1), self, name: is.String }))
      );
      const value = parse(cycle({ name: "ab" }), guard) as Node;
      assertStrictEquals(value.self, value);
      assert(!tryParse(cycle({ name: "a" }), guard).ok);
    }
  });
});

describe("the depth of a value", () => {
  const chain = (depth: number, end: unknown) =>
    nested(depth, end, (next) => ({ next }));

  it("counts a shared part at each place", () => {
    const guard = fix((self) =>
      O({ a: as.Optional(self), next: as.Optional(self) })
    );
    const shared = chain(50, {});
    assertEquals(
      refusals(guard, { a: shared, next: chain(990, shared) }).map(([code]) =>
        code
      ),
      ["too_deep"],
    );
    assert(tryParse({ a: shared, next: chain(940, shared) }, guard).ok);
  });

  it("counts a level once, though is.JsonValue judges its copy", () => {
    const guard = fix((self) =>
      I([O({ next: as.Optional(self) }), is.JsonValue])
    );
    assertEquals(
      [999, 1001].map((depth) => tryParse(chain(depth, {}), guard).ok),
      [true, false],
    );
  });

  it("is no reason to throw, where a union holds the Lazy", () => {
    const guard = fix((self) =>
      O({ a: is.Null, next: U([O({ z: is.Null }), self]) })
    );
    const x = chain(900, {});
    assertEquals(tryParse(x, guard), validate(x, guard));
    assertLinear(
      fix((self) => O({ next: U([O({ z: is.Null }), self]) })),
      {},
      (next) => ({ next }),
    );
  });

  it("adds no more than its share of work to text", () => {
    const lists = fix((next) => U([A(O({ next })), is.SetOf(O({ next }))]));
    assertLinear(lists, {}, (next) => ({ next }), TEXT);
    const node = (self: Guard) => O({ next: as.Optional(self), v: is.Number }),
      other = fix(node);
    assertLinear(
      fix((self) => U([node(self), other])),
      undefined,
      (next) => ({ next, v: "2" }),
      TEXT,
    );
  });
});
