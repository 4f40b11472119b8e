// Values that are no JSON, and the corners of defaults, choices and text.
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inspect } from "node:util";
import {
  as,
  defineGuard,
  describeGuard,
  is,
  type Predicate,
  validate,
} from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, tryParse } from "@proven/is/parse";
import { boom, hostile, nested } from "./support/check.ts";
import { fix, parsed, refusals, refused } from "./support/parsed.ts";
import { sourcesDuring } from "./support/patch.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, UnionOf: U, IntersectionOf: I, ArrayOf: A, LiteralOf: L } =
  is;
const TEXT = { from: "text" } as const;
const isA = O({ a: is.Number }), isB = O({ b: is.Number });
const one = as.Default(is.Number, 1);
const tested = (guard: Guard): Guard => is.Refine(guard, () => true);
const throwingAt = (x: object, key: PropertyKey) =>
  Object.defineProperty(x, key, { get: boom, enumerable: true });

function labelOf(part: unknown): string {
  return typeof part === "function"
    ? describeGuard(part as Guard)
    : inspect(part, { breakLength: Infinity, compact: true, showProxy: true })
      .slice(0, 80);
}

/** A test for each row, named by its guard and what goes with it. */
function forRows<Row extends unknown[]>(
  rows: Row[],
  test: (...row: Row) => void,
): void {
  for (const row of rows) it(row.map(labelOf).join(", "), () => test(...row));
}

describe("parse has the issues of validate", () => {
  class BrokenSet extends Set {
    override entries(): never {
      return boom();
    }
  }
  const strictTree = fix((self) => is.StrictOf(O({ k: as.Optional(self) }))),
    sharedFault = is.Refine(isA, () => false, { path: ["a"] });
  const open = { k: { z: 1 } }, loop = { self: {} };
  loop.self = loop;
  const hasReason = defineGuard<number>()((_, ok, no) =>
    typeof _ === "number" ? ok(_) : no("Not mine")
  );
  forRows<[Guard, unknown]>([
    [
      is.MapOf(isA, is.String),
      new Map<unknown, unknown>([[1, { a: "" }], [{}, { a: 1 }], ["k", 1]]),
    ],
    [is.MapOf(isA), []],
    [is.MapOf(strictTree, strictTree), new Map([[open, open]])],
    [is.SetOf(isA), Object.create(Set.prototype)],
    [is.Lazy(() => as.Optional(as.Message(isA, "Mine"))), 1],
    [I([A(isA), (_: unknown): _ is never => false]), [{ a: 1 }]],
    [
      is.NullableOf(O({
        a: tested(is.Number),
        b: is.Refine(is.Number, () => false),
      })),
      { a: 1, b: 1 },
    ],
    [
      is.NullableOf(
        O({
          a: A(is.Number, { uniqueBy: String }),
          b: A(is.Number, { uniqueBy: Boolean }),
        }),
      ),
      { a: [1, 2], b: [1, 2] },
    ],
    [is.Refine(fix((self) => O({ self })), () => false), loop],
    [is.SetOf(is.Number), [1]],
    [
      is.SetOf(is.Number),
      new Proxy(new BrokenSet(), {
        get: (set, key) => key === "has" ? () => true : Reflect.get(set, key),
      }),
    ],
    [is.RecordOf(is.Null, is.Port), {
      80: null,
      "-1": null,
      "080": null,
      a: 1,
    }],
    [is.RecordObjectOf(is.Null), new Date(0)],
    [is.RecordOf(is.Null), throwingAt({}, "a")],
    [
      is.RequiredOf(
        is.RecordOf(as.Optional(is.Null), is.LiteralOneOf(["a", "b"])),
      ),
      { a: 1 },
    ],
    [is.DeepStrictOf(I([is.RecordOf(isA), O({ main: isB })])), {
      main: { a: 1, b: 1 },
      other: {},
    }],
    [A(is.Null), throwingAt([1, 1, 1], 1)],
    [
      is.TupleOf([is.Null], is.NonEmptyArrayOf(is.Null)),
      throwingAt([1, 1, 1], 1),
    ],
    [is.TupleOf([is.Null], is.NonEmptyArrayOf(is.Null), [is.Null]), [1]],
    [is.TupleOf([is.Null], is.NonEmptyArrayOf(is.Null), [is.Null]), [1, 1]],
    [
      O({ a: as.Message(L(1), "Mine"), b: as.Message(is.Null, "Mine too") }),
      throwingAt({}, "a"),
    ],
    [isA, hostile()],
    [O({ v: tested(as.ExactOptional(tested(is.Null))) }), {}],
    [O({ v: hasReason, w: is.Not(hasReason) }), { v: "", w: 1 }],
    [U([O({ v: is.Not(isA) }), is.Null]), { v: throwingAt({}, "a") }],
    [U([O({ v: sharedFault }), O({ v: sharedFault, b: is.Null })]), {
      v: { a: 1 },
    }],
    [strictTree, { k: { y: 1, z: 1 } }],
    [I([is.Lazy(() => isA), isB]), {}],
    [O({ deep: fix((self) => A(self)), after: is.Null }), {
      deep: nested(1100, [], (x) => [x]),
    }],
    [fix((self) => O({ first: is.Null, k: as.Optional(self) })), {
      k: { k: nested(1100, {}, (k) => ({ first: null, k })) },
    }],
  ], (guard, x) => {
    for (const maxIssues of [1, 2, 100]) {
      assertEquals<unknown>({
        ok: false,
        issues: refused(guard, x, { maxIssues }),
      }, validate(x, guard, { maxIssues }));
    }
  });
});

describe("parse gives", () => {
  const chain = fix((self) => O({ k: as.Optional(self) }));
  const heir = Object.create({ constructor: "inherited" }),
    either = U([isA, O({ a: is.Number, b: is.Number })]);
  forRows<[Guard, unknown, unknown]>([
    [is.RecordOf(isA, is.Port), { 80: { a: 1, z: 1 } }, { 80: { a: 1 } }],
    [O({ constructor: is.String }), heir, { constructor: "inherited" }],
    [O({ toString: is.Function }), {}, {}],
    [O({ v: is.Lazy(() => as.Optional(isA)) }), {}, {}],
    [I([is.Lazy(() => isA), isB]), { a: 1, b: 1, z: 1 }, { a: 1, b: 1 }],
    [I([is.Record, (_: unknown): _ is unknown => true]), { z: 1 }, { z: 1 }],
    [I([O({ a: one }), isA]), {}, { a: 1 }],
    [I([is.RecordOf(isA, L("k")), O({ k: isB, no: as.Optional(isB) })]), {
      k: { a: 1, b: 1, z: 1 },
    }, { k: { a: 1, b: 1 } }],
    [
      I([is.SetOf(isA), is.SetOf(isB), O({ size: L(1) })]),
      new Set([{ a: 1, b: 1, z: 1 }]),
      new Set([{ a: 1, b: 1 }]),
    ],
    [is.TupleOf([is.Null], is.NonEmptyArrayOf(isA), [isB]), [null, {
      a: 1,
      b: 1,
    }, { a: 1, b: 1 }], [null, { a: 1 }, { b: 1 }]],
    [A(one), new Array(2), [1, 1]],
    // Of the members of a union: the most keys that were sent, the fewest edits, the first.
    [
      U([
        O({ a: is.Number, b: one, c: one }),
        O({ a: is.Number, z: is.Number }),
      ]),
      { a: 1, z: 1 },
      { a: 1, z: 1 },
    ],
    [
      U([
        O({ a: is.Number, b: one, c: one }),
        O({ a: is.Number, d: one }),
        O({ a: is.Number, e: one }),
      ]),
      { a: 1 },
      { a: 1, d: 1 },
    ],
    [U([O({ in: U([O({ a: one }), isB]) }), O({ in: O({}) })]), { in: {} }, {
      in: {},
    }],
    [U([O({ in: O({}) }), O({ in: either })]), { in: { a: 1, b: 1, z: 1 } }, {
      in: { a: 1, b: 1 },
    }],
    [U([O({ in: isA }), O({ in: either })]), { in: { a: 1, b: 1 } }, {
      in: { a: 1, b: 1 },
    }],
    [U([isA, is.Unknown]), { a: 1, z: 1 }, { a: 1, z: 1 }],
    [U([fix((self) => O({ a: one, k: as.Optional(self) })), O({})]), {}, {}],
    [
      U([
        O({ in: fix((self) => O({ a: one, k: as.Optional(self) })) }),
        O({ in: O({}) }),
      ]),
      { in: {} },
      { in: {} },
    ],
    [U([O({ k: chain, no: is.Null }), O({ k: chain }), O({ k: isA })]), {
      k: { a: 1 },
    }, { k: { a: 1 } }],
  ], (guard, x, expected) => assertEquals(parsed(guard, x), expected));
});

describe("parse refuses", () => {
  const vast = new Array(2 ** 32 - 1);
  forRows<[Guard, unknown, unknown[][]]>([
    [I([is.StrictOf(O({})), O({ a: one })]), {}, [["unknown_key", "a"]]],
    [I([is.RecordOf(is.Number, L("b")), O({ a: one })]), {}, [[
      "invalid_key",
      "a",
    ]]],
    [
      I([is.RequiredOf(is.RecordOf(is.Number, L("a"))), is.PartialOf(isA)]),
      {},
      [["missing_key", "a"]],
    ],
    [I([O({ a: one }), O({ a: is.Number, b: is.Number })]), {}, [[
      "missing_key",
      "b",
    ]]],
    [I([O({ a: one }), isA, U([O({ b: is.Null }), is.Null])]), {}, [[
      "missing_key",
      "b",
    ]]],
    [I([O({ a: one, c: is.Null }), isA, is.NullableOf(isB)]), {}, [[
      "missing_key",
      "c",
    ], ["missing_key", "b"]]],
    [
      U([O({ a: one, b: one, c: is.Null }), O({ d: is.Null, e: is.Null })]),
      {},
      [["missing_key", "c"]],
    ],
    [
      I([
        O({ a: one }),
        isA,
        I([is.NullableOf(O({ b: is.Null, c: is.Null })), O({})]),
      ]),
      {},
      [["missing_key", "b"], ["missing_key", "c"]],
    ],
    [I([A(isA), (x: unknown): x is object => "z" in (x as object[])[0]]), [{
      a: 1,
      z: 1,
    }], [["invalid_type"]]],
    [is.TupleOf([one, is.Null]), [], [["invalid_length"]]],
    [is.TupleOf([one], A(is.Null), [is.Nullish]), [], [["invalid_length"]]],
    [O({ toString: is.Function, constructor: as.Optional(is.String) }), {}, [[
      "missing_key",
      "toString",
    ]]],
    [A(as.Optional(is.Null), { maxLength: 1 }), vast, [["invalid_length"]]],
    [A(one), vast, Array.from({ length: 100 }, (_, i) => ["invalid_type", i])],
  ], (guard, x, expected) => assertEquals(refusals(guard, x), expected));
});

describe("text gives", () => {
  const anyString = (x: unknown): x is string => typeof x === "string",
    empty = new File([], ""),
    nameless = new File(["a"], "");
  const v = (guard: Guard) => O({ v: guard });
  forRows<[Guard, unknown, unknown]>([
    [is.Bigint, "-.2500e3", -250n],
    [is.Bigint, "00.0", 0n],
    [is.Bigint, "0".repeat(100_001) + "1", 1n],
    [is.Bigint, "1e1006", 10n ** 1006n],
    [is.Number, ".25", 0.25],
    [U([is.Number, is.Bigint]), "1", 1],
    [tested(is.Number), "1", 1],
    [I([is.Not(L(0)), is.Number]), "1", 1],
    [I([is.Unknown, U([is.Number, is.Not(is.String)])]), "1", 1],
    [A(as.Optional(is.Number)), ["", "1"], [undefined, 1]],
    [A(as.ExactOptional(is.Number)), ["", "1"], [1]],
    [A(is.Number, { maxLength: 1 }), ["", "1"], [1]],
    [A(is.Number), 1, [1]],
    [is.SetOf(is.Number), [], new Set()],
    [is.SetOf(is.Number), Object.assign([], { 1: "1" }), new Set([1])],
    [U([A(is.Number), A(as.Optional(is.Number))]), ["", "1"], [1]],
    [U([v(is.NullableOf(is.Number)), v(is.String)]), { v: "" }, { v: "" }],
    [v(as.Optional(I([U([is.Number, is.String]), is.Unknown, is.Number]))), {
      v: "",
    }, {}],
    [fix((self) => U([is.Number, A(O({ self }))])), { self: "1" }, [{
      self: 1,
    }]],
    [
      is.MapOf(is.Number, is.Port),
      new Map([["1", "2"], ["3", ""]]),
      new Map([[1, 2]]),
    ],
    [is.RecordOf(as.Optional(is.Number)), { a: "" }, {}],
    [as.Optional(is.Number), "", undefined],
    [v(anyString), { v: "" }, { v: "" }],
    [v(is.Not(is.Null)), { v: "" }, { v: "" }],
    [v(is.Unknown), { v: empty }, { v: empty }],
    [v(as.Optional(A(is.Unknown))), { v: empty }, {}],
    [v(is.File), { v: nameless }, { v: nameless }],
    [U([is.SetOf(is.String), A(is.String)]), ["a"], ["a"]],
    [U([v(as.Optional(is.Number)), O({})]), { v: "" }, {}],
    [U([O({ v: is.Number, w: is.String }), v(is.Boolean)]), { v: "1", w: "" }, {
      v: 1,
      w: "",
    }],
    [U([v(is.Number), v(is.Bigint)]), { v: "1" }, { v: 1 }],
    [U([v(one), v(as.Default(is.Boolean, true))]), { v: " " }, { v: 1 }],
    [U([v(one), v(as.Default(is.Boolean, true))]), {}, { v: 1 }],
    [U([O({ v: is.Boolean, w: is.Port }), O({ v: is.String, w: is.Port })]), {
      v: "1",
      w: "2",
    }, { v: "1", w: 2 }],
    [O({ Page: as.Optional(is.Number) }), new URLSearchParams("page=1"), {}],
    [fix((self) => is.TupleOf([U([is.Number, O({ self })])])), "1", [1]],
  ], (guard, x, expected) => assertEquals(parsed(guard, x, TEXT), expected));
});

describe("text is refused with", () => {
  const v = (guard: Guard) => O({ v: guard }),
    unreadable = new URLSearchParams("a=1");
  unreadable[Symbol.iterator] = boom;
  const twoWays = "expected text that is not both a number and a boolean";
  forRows<[Guard, unknown, string[]]>([
    [is.Number, "x", [
      "expected a number in decimal notation, got string(length 1)",
    ]],
    [is.Bigint, "1e1007", ["expected a number with a smaller exponent"]],
    [is.Bigint, "9".repeat(100_000) + "0", [
      "expected a number with fewer digits",
    ]],
    [is.Date, "2031-04-03Tx", [
      "expected an RFC 3339 date-time (YYYY-MM-DDThh:mm:ssZ)",
    ]],
    [is.Map, "2031-04-03x", ["expected Map"]],
    [is.Number, ["1", "2"], ["expected a single value"]],
    [is.MapOf(is.Number), "x", ["expected Map, got string"]],
    [I([A(is.String), is.Falsy, is.Function]), ["a", "b"], [
      "expected falsy",
      "expected a single value",
    ]],
    [is.Number, [["1"]], ["expected number, got array(length 1)"]],
    [is.Number, [[]], ["expected number, got array(length 1)"]],
    [U([L("all"), is.Number]), "x", ['expected "all" | number']],
    [I([U([is.Number, is.Boolean]), U([is.Boolean, is.Null])]), "x", [
      "expected a number",
      "expected a boolean",
    ]],
    [is.StrictOf(O({})), { z: ["1", "2"] }, ["z: expected no such key"]],
    [A(is.Number), null, ["expected array, got null"]],
    [A(is.Number, { minLength: 2 }), ["", "x"], [
      "expected length >= 2",
      "[1]: expected a number",
    ]],
    [is.TupleOf([is.Number, is.Number]), ["", "1"], ["[0]: expected number"]],
    [is.MapOf(is.Number), ["1", "2"], ["expected a single value"]],
    [U([is.SetOf(is.Number), is.String]), ["x", "1"], [
      "[0]: expected a number",
    ]],
    [U([isA, A(isA)]), { a: "x" }, ["a: expected a number"]],
    [U([O({ a: is.Number, b: is.Null }), O({ a: is.Null, b: is.Null })]), {
      a: "1",
      b: "x",
    }, ["b: expected null"]],
    [isA, unreadable, ["expected object, got URLSearchParams"]],
    [U([v(as.Message(is.Bigint, "Mine")), v(is.Boolean)]), { v: "1" }, [
      "Mine",
    ]],
    [U([v(A(is.Number)), v(A(is.Boolean))]), { v: ["1", "0"] }, [
      "v[0]: " + twoWays,
      "v[1]: " + twoWays,
    ]],
    [U([v(A(is.Number)), v(A(is.Boolean))]), { v: " 1" }, ["v[0]: " + twoWays]],
    [fix((self) => is.SetOf(self)), "x", ["expected Set"]],
    [fix((self) => is.TupleOf([self, is.Null])), "x", ["expected array"]],
    [fix((self) => is.TupleOf([], A(self))), "x", ["expected array"]],
  ], (guard, x, starts) => {
    const messages = refused(guard, x, TEXT).map(({ message }) => message);
    assertEquals(
      messages.map((message, i) => message.slice(0, starts[i]?.length)),
      starts,
    );
  });
});

describe("parse", () => {
  it("closes a cycle through a list, a set or a map", () => {
    const list: unknown[] = [], set = new Set(), map = new Map();
    list.push(list), set.add(set), map.set(1, map);
    const rows: [(self: Guard) => Guard, object][] = [
      [
        (self) => A(self, { uniqueBy: (item) => (item as unknown[]).length }),
        list,
      ],
      [(self) => is.SetOf(self), set],
      [(self) => is.MapOf(self), map],
    ];
    for (const [around, x] of rows) {
      const value = parse(x, fix(around)) as Set<unknown>;
      assert(value !== x);
      assertStrictEquals([...value.values()][0], value);
    }
  });

  it("hands on an instance that a later member takes, and copies a plain object for the first", () => {
    class Point {
      get a() {
        return 1;
      }
    }
    const guard = U([isA, is.Object]), plain = { a: 1 };
    for (const x of [new Point(), new Uint8Array(1)]) {
      assertStrictEquals(parse(x, U([is.PartialOf(isA), is.Object])), x);
    }
    assert(parse(plain, guard) !== plain);
  });

  it("keeps the prototype unless the guard refuses what it would give", () => {
    const prototypeOf = (field: Guard, x = {}) =>
      Object.getPrototypeOf(parsed(O({ constructor: field }), x));
    assertStrictEquals(prototypeOf(as.Optional(is.String)), null);
    assertStrictEquals(prototypeOf(as.Optional(is.Function)), Object.prototype);
    assertStrictEquals(
      prototypeOf(as.Optional(is.String), { constructor: "" }),
      Object.prototype,
    );
  });

  it("asks a callback once under a union: for a shared part, a default, and where it is told why", () => {
    const calls: string[] = [],
      told = (name: string, answer: boolean) => calls.push(name) > 0 && answer;
    const shared = is.Refine(
      fix((self) => O({ k: as.Optional(self) })),
      () => told("shared", true),
    );
    const no = defineGuard<unknown>()((x, ok, no) =>
      told("no", false) ? ok(x) : no("No")
    );
    const filled = (n: number) =>
      as.Default(L(n), () => (told("default" + n, true), n));
    const guard = U([
      O({ shared, no }),
      O({ shared, a: filled(1), b: filled(2), c: is.Null }),
    ]);
    const result = tryParse({ shared: { k: {} }, c: 1 }, guard);
    assertEquals(!result.ok && result.issues.map(({ path }) => path), [["c"]]);
    assertEquals(calls, ["shared", "no", "default1", "default2"]);
  });

  it("asks a callback once beside a Lazy, in a compiled list, and never about a refused copy", () => {
    const seen: unknown[] = [],
      see = (x: unknown): x is unknown => seen.push(x) > 0;
    parse(
      { a: 1 },
      I([is.Lazy(() => O({ a: is.Refine(is.Number, see) })), O({})]),
    );
    tryParse([2], compile(A(is.Refine(is.Number, (x) => !see(x)))));
    tryParse({ b: 3 }, I([isA, see]));
    assertEquals(seen, [1, 2, { b: 3 }]);
  });

  it("asks uniqueBy only about finished items", () => {
    type Node = { kids: Node[]; name: string };
    const guard = fix((self) =>
      O({
        kids: A(self, { uniqueBy: (kid) => (kid as Node).name.length }),
        name: is.String,
      })
    );
    const node: Node = { kids: [], name: "a" };
    node.kids.push(node);
    assert(tryParse(node, guard).ok);
    node.kids.push({ kids: [], name: "b" });
    assertEquals(tryParse(node, guard), validate(node, guard));
  });

  it("takes a Lazy and the is.JsonValue in it for one level, and stops at the first place that is too deep", () => {
    assert(
      tryParse(nested(1000, 1, (x) => [x]), is.Lazy(() => is.JsonValue)).ok,
    );
    let reads = 0;
    const endless = (): object =>
      new Proxy({}, { get: () => (reads++, endless()) });
    tryParse(endless(), fix((self) => O({ a: self, b: self })), {
      maxIssues: 10_000,
    });
    assert(reads < 15_000, `${reads} reads`);
  });

  it("keeps the readers for a guard, but not for every combination of members that is sent", () => {
    const either = (i: number) =>
      U([O({ ["a" + i]: is.Null }), O({ ["b" + i]: is.Null })]);
    const guard = compile(I(Array.from({ length: 11 }, (_, i) => either(i))));
    const combination = (n: number) =>
      Object.fromEntries(
        Array.from({ length: 11 }, (_, i) => ["ab"[n >> i & 1] + i, null]),
      );
    const planned = () =>
      sourcesDuring(() => parse(combination(0), guard)).length > 0;
    assertEquals([planned(), planned()], [true, false]);
    for (let n = 1; n < 2 ** 11; n++) parse(combination(n), guard);
    assert(planned());
  });
});
