import {
  assert as check,
  assertEquals,
  assertInstanceOf,
  assertMatch,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  assert,
  AssertError,
  assertNever,
  defaultAssertMessageFactory,
  ensure,
  getMetadata,
  invariant,
  is,
  maybe,
  setAssertErrorFactory,
  setAssertMessageFactory,
  validate,
} from "@proven/is";
import * as dotted from "@proven/is/dotted";
import { boom, issuesOf, messages, nested } from "./support/check.ts";

const isOrder = is.ObjectOf({
  items: is.ArrayOf(is.ObjectOf({ price: is.Number })),
  id: is.String,
});
const bad = { items: [{ price: 1 }, { price: 2 }, { price: "4.50" }] };
const failure = (...args: Parameters<typeof ensure<unknown>>) =>
  assertThrows(() => ensure(...args), AssertError);

describe("assert, ensure and maybe", () => {
  it("give back the value itself, and run no callback, when it passes", () => {
    const order = { items: [], id: "1" };
    assert(order, isOrder, { message: boom, error: boom });
    assertStrictEquals(
      ensure(order, isOrder, { message: boom, error: boom }),
      order,
    );
    assertStrictEquals(maybe(order, isOrder), order);
    assertStrictEquals(maybe(bad, isOrder), undefined);
  });

  it("throw an AssertError with a line for each issue", () => {
    const error = assertThrows(
      () => assert(bad, isOrder, { name: "body" }),
      AssertError,
    );
    assertInstanceOf(error, TypeError);
    assertEquals(error.name, "AssertError");
    assertEquals(
      error.message,
      "body.items[2].price: expected number, got string(length 4)\nbody.id: expected string, got undefined",
    );
    assertEquals(error.issues[0], {
      code: "invalid_type",
      path: ["items", 2, "price"],
      expected: "number",
      received: "string(length 4)",
      message: "body.items[2].price: expected number, got string(length 4)",
    });
    assertEquals(new AssertError("alone").issues, []);
  });

  it("take another message or error", () => {
    assertEquals(failure(1, is.String, { message: "" }).message, "");
    assertEquals(
      failure(1, is.String, { message: () => "later" }).message,
      "later",
    );
    const error = new RangeError("mine"), { stack } = error;
    assertStrictEquals(
      assertThrows(() => ensure(1, is.String, { error })),
      error,
    );
    assertEquals(error.stack, stack);
    assertThrows(
      () =>
        ensure(bad, isOrder, {
          error: (issues) => new RangeError(`${issues.length} faults`),
        }),
      RangeError,
      "2 faults",
    );
  });

  it("use the factories that are set", () => {
    try {
      setAssertMessageFactory((x, guard, name) =>
        `${guard.name}: ${defaultAssertMessageFactory(x, guard, name)}`
      );
      assertEquals(
        failure(1, is.String, { name: "id" }).message,
        "isString: id: expected string, got number",
      );
      setAssertErrorFactory((message, issues) =>
        new RangeError(`${issues.length} ${message}`)
      );
      assertThrows(
        () => assert(1, isOrder),
        RangeError,
        "1 isObjectOf: expected object",
      );
      assertThrows(() => invariant(false, "no"), RangeError, "1 no");
    } finally {
      setAssertMessageFactory(defaultAssertMessageFactory);
      setAssertErrorFactory(undefined);
    }
    assertEquals(failure(1, is.String).message, "expected string, got number");
  });

  it("start the stack at the caller", () => {
    const calls = [
      () => assert(1, is.Null),
      () => ensure(1, is.Null),
      () => invariant(0),
      () => dotted.ensure.Null(1),
      () => dotted.assert.Null(1),
      () => dotted.assert(1, is.Null),
    ];
    for (const call of calls) {
      assertMatch(
        assertThrows(call, AssertError).stack!.split("\n")[1],
        /\.test\.|std\/assert/,
      );
    }
  });
});

describe("messages", () => {
  it("name the kind of thing found, never its contents", () => {
    const cycle: unknown[] = [];
    cycle.push(cycle);
    const values = [
      "abc",
      42,
      NaN,
      42n,
      null,
      undefined,
      Symbol("secret"),
      cycle,
      new Date(),
      new Map(),
      { [Symbol.toStringTag]: "secret" },
      new (class Secret {})(),
      boom,
    ];
    assertEquals(values.map((x) => issuesOf(is.Never, x)[0].received), [
      "string(length 3)",
      "number",
      "NaN",
      "bigint",
      "null",
      "undefined",
      "symbol",
      "array(length 1)",
      "Date",
      "Map",
      "object",
      "object",
      "function",
    ]);
  });

  it("escape keys and cut them short", () => {
    const place = (key: PropertyKey) =>
      messages(is.RecordOf(is.Null), { [key]: 1 })[0].split(": expected")[0];
    assertEquals(
      [
        "a_1",
        "1a",
        "a.b",
        "名前",
        'a"\n\x1b',
        "\u2028\u202e\x9b",
        "\ud800",
        Symbol("s"),
      ].map(place),
      [
        "a_1",
        '["1a"]',
        '["a.b"]',
        '["名前"]',
        '["a\\"\\n\\u001b"]',
        '["%E2%80%A8%E2%80%AE%C2%9B"]',
        '["\\ud800"]',
        '["Symbol(s)"]',
      ],
    );
    check(place("k".repeat(1e6)).length < 50);
  });

  it("stay under 2,000 characters", () => {
    const isLong = is.LiteralOneOf(
      Array.from({ length: 5000 }, (_, i) => "choice" + i),
    );
    const guard = nested(
      50,
      isLong,
      (inner) => is.RecordOf(inner as never),
    ) as typeof isLong;
    const value = nested(
      50,
      1,
      (inner) => ({ ["\u202e".repeat(500)]: inner, a: 1, b: 1 }),
    );
    check(
      failure(value, guard, { name: "n".repeat(5000) }).message.length < 2000,
    );
  });

  it("show no name that minifying would change", () => {
    class Secret {}
    const isSecret = (x: unknown): x is Secret => x instanceof Secret;
    assertEquals(
      [is.InstanceOf(Secret), is.InstanceOf(Date), isSecret].flatMap((guard) =>
        messages(guard, 1)
      ),
      [
        "expected instance of the given class, got number",
        "expected instance of Date, got number",
        "expected a valid value, got number",
      ],
    );
  });
});

describe("validate", () => {
  it("stops at 100 of a million failing elements", () => {
    let calls = 0;
    const million = new Array(1e6).fill(1);
    const { issues, message } = failure(
      million,
      is.ArrayOf((x): x is string => (calls++, typeof x === "string")),
    );
    assertEquals(issues.length, 100);
    check(calls < 200 && message.length < 2000 && message.endsWith("\n..."));
  });

  it("takes another limit", () => {
    const grid = Array(20).fill(Array(20).fill(1));
    const count = (maxIssues: number) => {
      const result = validate(
        grid,
        is.ArrayOf(is.Lazy(() => is.ArrayOf(is.String, { maxLength: 1 }))),
        { maxIssues },
      );
      return result.ok ? 0 : result.issues.length;
    };
    assertEquals([1, 5, Infinity].map(count), [1, 5, 21]);
    for (const wrong of [0, 1.5, NaN]) {
      assertThrows(() => count(wrong), TypeError, "maxIssues");
    }
  });
});

describe("invariant and assertNever", () => {
  it("throw what they are given", () => {
    invariant("yes", boom);
    assertThrows(
      () => invariant(0),
      AssertError,
      "expected a truthy condition, got number",
    );
    assertThrows(() => invariant(null, () => "later"), AssertError, "later");
    assertThrows(
      () => invariant("", new RangeError("mine")),
      RangeError,
      "mine",
    );
    assertThrows(
      () => invariant("", () => new RangeError("mine")),
      RangeError,
      "mine",
    );
    assertThrows(
      () => assertNever("secret" as never),
      AssertError,
      "expected never, got string(length 6)",
    );
  });
});

describe("dotted", () => {
  it("has a member for every ready-made guard, and no other", () => {
    const names = Object.entries(is).filter(([, member]) =>
      getMetadata(member as never)
    ).map(([name]) => name);
    for (const verb of [dotted.assert, dotted.ensure, dotted.maybe]) {
      assertEquals(Object.keys(verb).sort(), names.sort());
    }
    check(!("String" in assert), "the plain verbs stay as they are");
  });

  it("does what the verbs do", () => {
    assertEquals([
      dotted.ensure.Port(80),
      dotted.maybe.Port(-1),
      dotted.ensure(1, is.Number),
      dotted.maybe(1, is.Number),
    ], [80, undefined, 1, 1]);
    assertThrows(
      () => dotted.ensure.Port(-1, { name: "PORT" }),
      AssertError,
      "PORT: expected integer from 0 to 65535, got number",
    );
    assertThrows(
      () => dotted.assert.UuidV4("a"),
      AssertError,
      "expected UUID v4",
    );
  });
});
