import {
  as,
  defineGuard,
  getMetadata,
  is,
  type Predicate,
  validate,
} from "@proven/is";
import { compile } from "@proven/is/compile";
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  accepts,
  boom,
  faults,
  hostile,
  passes,
  rejects,
  revoked,
} from "./support/check.ts";

type Guard = Predicate<unknown>;

/** Each way to hold a guard, with a value that reaches it. */
const HOLDERS: [(guard: Guard) => Guard, unknown][] = [
  [(p) => is.ObjectOf({ a: p }), { a: 1 }],
  [(p) => is.ObjectOf({ a: p }), { z: 1, a: 1 }],
  [(p) => is.StrictOf(is.ObjectOf({ a: p })), { a: 1 }],
  [(p) => is.ArrayOf(p), [1]],
  [(p) => is.TupleOf([p]), [1]],
  [(p) => is.TupleOf([], is.NonEmptyArrayOf(p)), [1]],
  [(p) => is.RecordOf(p), { a: 1 }],
  [(p) => is.SetOf(p), new Set([1])],
  [(p) => is.MapOf(is.Number, p), new Map([[1, 1]])],
  [
    (p) =>
      is.UnionOf([
        is.ObjectOf({ t: is.Null, a: p }),
        is.ObjectOf({ t: is.True }),
      ]),
    { t: null },
  ],
  [(p) => is.IntersectionOf([is.ArrayOf(p)]), [1]],
  [(p) => is.Lazy(() => is.ArrayOf(as.Optional(as.Readonly(p)))), [1]],
];

describe("no value makes a guard throw", () => {
  it("on revoked proxies and throwing traps, where Not is false too", () => {
    for (const [hold, value] of HOLDERS) {
      for (const guard of [hold(is.Unknown), is.Not(hold(is.Unknown))]) {
        rejects(guard, revoked(value as object));
        if (guard.name !== "isNot") rejects(guard, hostile(value as object));
      }
    }
    for (
      const guard of [
        is.Array,
        is.Map,
        is.Iterable,
        is.InstanceOf(Date),
      ] as Guard[]
    ) {
      assertEquals(faults(is.Not(guard), revoked()), [["unreadable"]]);
    }
  });

  it("on a throwing getter, which gets its own issue", () => {
    const value = Object.defineProperty({ b: "1" }, "a", {
      get: boom,
      enumerable: true,
    });
    const guard = is.ObjectOf({ a: is.Unknown, b: is.Number });
    assertEquals(faults(guard, value), [["unreadable", "a"], [
      "invalid_type",
      "b",
    ]]);
    assertEquals(faults(is.Not(guard), value), [["unreadable", "a"]]);
    assertEquals(faults(is.RecordOf(is.Unknown), value), [["unreadable", "a"]]);
    assertEquals(
      faults(
        is.ArrayOf(is.Unknown),
        Object.defineProperty([1, 2], 1, { get: boom }),
      ),
      [["unreadable", 1]],
    );
    assertEquals(
      faults(is.StrictOf(is.ObjectOf({})), new Proxy({}, { ownKeys: boom })),
      [["unreadable"]],
    );
    accepts(is.UnionOf([guard, is.ObjectOf({ b: is.String })]), value);
  });

  it("on a value that changes as it is read", () => {
    let reads = 0;
    const result = validate({
      get a() {
        return reads++ ? 1 : "1";
      },
    }, is.ObjectOf({ a: is.Number }));
    assert(!result.ok && result.issues.length === 1);
  });

  it("on an endless chain of prototypes", () => {
    const endless: object = new Proxy({}, { getPrototypeOf: () => endless });
    for (const guard of [is.RecordObject, is.PlainObject]) {
      assert(!guard(endless));
    }
  });

  it("but the user's own exception passes through", () => {
    const throwing: Guard[] = [
      boom as never,
      is.Refine(is.Unknown, boom),
      is.Not(boom as never),
      defineGuard<unknown>()((x, ok) => ok((boom(), x))),
    ];
    for (const [hold, value] of HOLDERS) {
      for (const guard of throwing.map(hold)) {
        assertThrows(() => guard(value), RangeError, "boom");
        assertThrows(() => compile(guard)(value), RangeError, "boom");
      }
    }
    assertThrows(
      () => is.ArrayOf(is.Number, { uniqueBy: boom })([1]),
      RangeError,
      "boom",
    );
  });
});

describe("a guard changes nothing", () => {
  const readyMade = (Object.values(is) as Guard[]).filter(getMetadata);

  it("consumes no iterator or stream, and attaches nothing to a promise", () => {
    const iterator = [1].values(),
      stream = new ReadableStream(),
      response = new Response("a");
    const promise = Object.assign(Promise.resolve(), { then: boom });
    let calls = 0;
    const iterable = {
      [Symbol.iterator]: () => calls++,
      then: () => calls++,
      next: () => calls++,
    };
    for (const guard of readyMade) {
      for (const x of [iterator, stream, response, promise, iterable]) {
        passes(guard, x);
      }
    }
    assertEquals([[...iterator], stream.locked, response.bodyUsed, calls], [
      [1],
      false,
      false,
      0,
    ]);
  });

  it("leaves lastIndex alone", () => {
    const pattern = /a/g;
    pattern.lastIndex = 5;
    accepts(is.StringOf({ pattern }), "a", "a");
    accepts(is.RegExp, pattern);
    assertEquals(pattern.lastIndex, 5);
  });

  it("returns a strict boolean and hands on one argument, whatever a foreign guard does", () => {
    for (const answer of [1, undefined]) {
      const loose = ((...args: unknown[]) =>
        args.length === 1 ? answer : boom()) as unknown as Guard;
      for (
        const [hold, value] of [
          ...HOLDERS,
          [as.Optional, 1],
          [as.Readonly, 1],
          [is.NullableOf, 1],
        ] as typeof HOLDERS
      ) {
        assertStrictEquals(passes(hold(loose), value), !!answer);
      }
    }
  });

  it("ignores further arguments", () => {
    const values = ["23:59:60Z", "a@b.co", 1, [], {}];
    for (const guard of readyMade) {
      assertEquals(
        values.filter(guard),
        values.filter((x) => guard(x)),
        guard.name,
      );
    }
  });
});

describe("a mistake in building fails there and then", () => {
  const loose = is as unknown as Record<
    string,
    (...args: unknown[]) => unknown
  >;
  const isPoint = is.ObjectOf({ x: is.Number });
  const MISTAKES: [name: string, ...args: unknown[]][] = [
    ["ObjectOf", { a: "string" }],
    ["ObjectOf", null],
    ["ObjectOf", [is.String]],
    ["ObjectOf", is.String],
    ["ArrayOf"],
    ["ArrayOf", is.String, { minLength: 2, maxLength: 1 }],
    ["ArrayOf", is.String, { minLength: -1 }],
    ["ArrayOf", is.String, { maxLength: 1.5 }],
    ["ArrayOf", is.String, { minLength: NaN }],
    ["ArrayOf", is.String, { uniqueBy: "id" }],
    ["PickOf", is.String, []],
    ["PickOf", isPoint, ["y"]],
    ["OmitOf", isPoint, "x"],
    ["PartialOf", as.Optional(isPoint)],
    ["RequiredOf", null],
    ["StrictOf", () => true],
    ["ReadonlyOf", 1],
    ["UnionOf", is.String],
    ["UnionOf", [is.String, undefined]],
    ["IntersectionOf", new Array(1)],
    ["TupleOf", [1]],
    ["TupleOf", is.Array],
    ["TupleOf", [], is.String],
    ["TupleOf", [], undefined, [is.String]],
    ["UniformTupleOf", -1],
    ["ParametersOf", [], 1],
    ["RecordOf", is.String, "a"],
    ["MapOf"],
    ["SetOf", null],
    ["NullableOf"],
    ["Not", {}],
    ["Lazy", isPoint],
    ["Refine", is.String],
    ["LiteralOf", {}],
    ["LiteralOneOf", "ab"],
    ["InstanceOf", () => {}],
    ["DirectInstanceOf", {}],
    ["NumberOf", { min: 2, max: 1 }],
    ["NumberOf", { gt: 1, lt: 1 }],
    ["NumberOf", { multipleOf: 0 }],
    ["NumberOf", { min: NaN }],
    ["NumberOf", { minimum: 1 }],
    ["InRange", 1],
    ["CloseTo", 1, -1],
    ["StringOf", { minLength: 2, maxLength: 1 }],
    ["StringOf", { pattern: "a" }],
    ["UrlOf", { protocols: ["ftp:"] }],
    ["UrlOf", { protocols: [] }],
    ["HexOf", 0],
    ["HttpMethodOf", "FETCH"],
    ["HttpStatusOf", "6xx"],
    ["EnumOf"],
    ["KeyOf", "a"],
    ["ValueOf", null],
    ["HasKey", {}],
    ["ToStringTagOf", 1],
    ["JsonEqualTo", 1n],
    ["NonEmptyArrayOf", []],
  ];

  it("with a TypeError that names the builder", () => {
    for (const [name, ...args] of MISTAKES) {
      assertThrows(() => loose[name](...args), TypeError, name);
    }
    assertThrows(
      () => loose.ObjectOf({ age: undefined }),
      TypeError,
      "ObjectOf age: expected a function, got undefined",
    );
  });

  it("or on first use, where it cannot be known before", () => {
    assertThrows(() => is.Lazy(() => undefined as never)(1), TypeError, "Lazy");
    assertThrows(
      () => is.Refine(is.Number, (() => Promise.resolve(false)) as never)(1),
      TypeError,
      "not async",
    );
  });
});
