import { as, defineGuard, guardFor, is } from "@proven/is";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { runInNewContext } from "node:vm";
import { accepts, faults, messages, rejects } from "./support/check.ts";

describe("number builders", () => {
  it("NumberOf keeps to its bounds, and is finite", () => {
    accepts(is.NumberOf({ min: 0, lt: 1 }), 0, 0.99);
    rejects(is.NumberOf({ gt: 0, max: 1 }), 0, 1.01, NaN, "1");
    rejects(is.NumberOf({ min: undefined }), Infinity, -Infinity);
    const guard = is.NumberOf({ min: 1, max: 5, integer: true });
    assertEquals(messages(guard, 6), [
      "expected integer >= 1 and <= 5, got number",
    ]);
    assertEquals([6, 1.5, "1"].flatMap((x) => faults(guard, x)), [
      ["out_of_range"],
      ["invalid_value"],
      ["invalid_type"],
    ]);
  });

  it("NumberOf takes multiples in decimal arithmetic", () => {
    accepts(is.NumberOf({ multipleOf: 0.1 }), 0.3, -0.7, 0, 1e21, 123456789.1);
    rejects(
      is.NumberOf({ multipleOf: 0.1 }),
      0.35,
      1e-20,
      0.1 + 0.2,
      1000000000.01,
    );
    accepts(is.NumberOf({ multipleOf: 1e-8 }), 3e-8, 1);
    rejects(is.NumberOf({ multipleOf: 3 }), 4, 4.5);
  });

  it("InRange and CloseTo include their ends", () => {
    accepts(is.InRange(5, -Infinity), 5, -Infinity);
    rejects(is.InRange(1, 5), 0, 6, NaN, 3n);
    accepts(is.CloseTo(1, 0.1), 0.9, 1.1);
    rejects(is.CloseTo(1, 0.1), 1.11, NaN);
    accepts(is.HttpStatusOf("4xx"), 400, 499);
    rejects(is.HttpStatusOf("4xx"), 399, 500, 404.5);
  });

  it("Float16 has 11 significant bits", () => {
    accepts(is.Float16, 2048, 2050, 65504, 2 ** -24, 1 + 2 ** -10, -Infinity);
    rejects(is.Float16, 2049, 65520, 65536, 2 ** -25, 1 + 2 ** -11, NaN);
  });
});

describe("StringOf", () => {
  it("counts code points", () => {
    const guard = is.StringOf({ minLength: 2, maxLength: 3 });
    accepts(guard, "ab", "😀😀😀", "\ud800\ud800");
    rejects(guard, "abcd", "😀😀😀😀");
    assertEquals(messages(guard, "😀"), [
      "expected length >= 2, got string(length 1)",
    ]);
  });

  it("names the part that is missing", () => {
    const guard = is.StringOf({
      startsWith: "a",
      endsWith: "z",
      includes: "-",
      pattern: /\d/,
    });
    accepts(guard, "a-1z");
    assertEquals(
      ["-1z", "a-1", "a1z", "a-z"].map((x) =>
        messages(guard, x)[0].split(",")[0]
      ),
      [
        'expected string that starts with "a"',
        'expected string that ends with "z"',
        'expected string that includes "-"',
        "expected string that matches /\\d/",
      ],
    );
    assertEquals(faults(guard, 1), [["invalid_type"]]);
  });
});

describe("object builders", () => {
  it("tell an instance from a direct one", () => {
    abstract class Base {}
    class Derived extends Base {}
    accepts(is.InstanceOf(Base), new Derived());
    rejects(is.DirectInstanceOf(Base), new Derived(), null);
    accepts(is.DirectInstanceOf(Derived), new Derived());
    rejects(is.ToStringTagOf("Array"), []);
  });

  it("EnumOf skips the reverse mapping", () => {
    enum Mixed {
      A,
      B = "b",
      C = "A",
      D = -1.5,
    }
    accepts(is.EnumOf(Mixed), 0, "b", "A", -1.5);
    rejects(is.EnumOf(Mixed), "B", "D", "0", 1);
    accepts(is.Enum, Mixed);
  });

  it("look at keys and values", () => {
    accepts(is.KeyOf({ a: 1, 2: 1 }), "a", 2, "2");
    rejects(is.KeyOf({ a: 1 }), "toString", "__proto__", ["a"]);
    accepts(is.ValueOf([NaN, Math]), NaN, Math);
    rejects(is.ValueOf({ a: {} }), {}, "a");
    accepts(is.HasKey("a", "toString"), { a: undefined });
    assertEquals(faults(is.HasOwn("a", "toString"), { a: 1 }), [[
      "missing_key",
      "toString",
    ]]);
    accepts(
      is.Including(1, NaN),
      [NaN, 1],
      new Set([1, NaN]),
      { a: 1, b: NaN },
      new Map([[0, 1], [2, NaN]]),
    );
    rejects(is.Including("a"), "a", { a: 1 }, []);
  });

  it("Like takes the sample's shape", () => {
    const guard = is.Like({
      pair: ["", 0],
      list: [],
      at: new Date(),
      none: null,
    });
    accepts(guard, {
      pair: ["a", 1],
      list: [1, "a"],
      at: runInNewContext("new Date()"),
      none: null,
      more: 1,
    });
    assertEquals(
      faults(guard, { pair: [1, 1], list: {}, at: {}, none: null }),
      [["invalid_type", "pair", 0], ["invalid_type", "list"], [
        "invalid_type",
        "at",
      ]],
    );
    rejects(is.Like(new URL("https://example.com")), {});
    const cycle: unknown[] = [];
    cycle.push(cycle);
    assertThrows(() => is.Like(cycle), TypeError, "no cycle");
  });
});

describe("equality", () => {
  const MAKERS = [
    "1",
    "NaN",
    '"1"',
    "[1]",
    "[[1]]",
    "[1, undefined]",
    "({ 0: 1 })",
    "({ a: undefined })",
    "({ b: undefined })",
    "({})",
    "new Date(0)",
    "new Date(1)",
    "/a/",
    "/a/g",
    "new Set([1])",
    "new Set([[1], [1]])",
    "new Set([[1], [2]])",
    "new Map([[1, 1]])",
    "new Map([[1, 2]])",
    "new Map([[[1], 1]])",
    "new Uint8Array([1])",
    "new Int8Array([1])",
    "new Uint8Array([2])",
    "new Uint8Array([1]).buffer",
    "new Uint8Array([2]).buffer",
    "Object(1)",
    "Object(2)",
    'new Error("a")',
    'new Error("b")',
    'new TypeError("a")',
    "(() => { const a = []; a.push(a); return a; })()",
  ];

  it("EqualTo tells these apart, and each from its copy in another realm not", () => {
    const copies = MAKERS.map((source) => runInNewContext(source));
    MAKERS.forEach((source, i) => {
      const guard = is.EqualTo(runInNewContext(source));
      copies.forEach((copy, j) => (i === j ? accepts : rejects)(guard, copy));
    });
  });

  it("EqualTo ignores order, but not class or hidden state", () => {
    accepts(is.EqualTo({ a: 0, b: new Set([[1], [2]]) }), {
      b: new Set([[2], [1]]),
      a: -0,
    });
    rejects(is.EqualTo(new (class Point {})()), {}, new (class Point {})());
    rejects(is.EqualTo(new WeakMap()), new WeakMap());
    assertEquals(messages(is.EqualTo("secret"), 1), [
      "expected a value equal to the given one, got number",
    ]);
  });

  it("ShallowEqualTo and JsonEqualTo ask more, and less", () => {
    const inner = {};
    accepts(is.ShallowEqualTo({ inner }), { inner });
    rejects(is.ShallowEqualTo({ inner }), { inner: {} });
    accepts(is.JsonEqualTo({ at: new Date(0), n: NaN }), {
      n: null,
      at: new Date(0).toJSON(),
      skipped: undefined,
    });
    rejects(is.JsonEqualTo({ a: 1 }), { a: 1n }, {
      a: 1,
      b: 2,
      c: 3,
      d: 4,
      e: 5,
      f: 6,
      g: 7,
      h: 8,
    }, undefined);
  });

  it("JsonValue finds what would not survive", () => {
    const cycle: Record<string, unknown> = {};
    cycle.self = [cycle];
    assertEquals(messages(is.JsonValue, { a: [1, NaN] }), [
      "a[1]: expected JSON value, got NaN",
    ]);
    assertEquals(messages(is.JsonValue, cycle), [
      "self[0]: expected JSON value, got cycle",
    ]);
    rejects(
      is.JsonValue,
      new Array(1),
      { a: undefined },
      { [Symbol()]: 1 },
      Object.assign([], { a: 1 }),
      [new Date()],
    );
  });
});

describe("defineGuard and guardFor", () => {
  const isName = defineGuard<string>()((x, ok, no) => {
    if (typeof x !== "string") return;
    return x.trim() === x ? ok(x) : no("must not be padded: $&");
  });

  it("give the body's reason as the message", () => {
    accepts(isName, "Ada");
    assertEquals(messages(isName, " Ada"), ["must not be padded: $&"]);
    assertEquals(messages(is.ObjectOf({ name: isName }), { name: " Ada" }), [
      "name: must not be padded: $&",
    ]);
    assertEquals([faults(isName, " Ada"), faults(isName, 1)], [[["custom"]], [[
      "invalid_type",
    ]]]);
  });

  it("accept only x itself", () => {
    assertThrows(
      () => defineGuard<string>()((_, ok) => ok("other"))(1),
      TypeError,
      "x itself",
    );
    accepts(
      defineGuard<number>()((x, ok) => is.Number(x) ? ok(x) : undefined),
      NaN,
    );
    rejects(defineGuard()((() => true) as never), 1);
  });

  it("make an ordinary object guard", () => {
    const guard = guardFor<{ name: string; age?: number }>()({
      name: isName,
      age: as.Optional(is.Number),
    });
    assertEquals(faults(is.StrictOf(guard), { age: 1, z: 1 }), [[
      "missing_key",
      "name",
    ], ["unknown_key", "z"]]);
  });
});
