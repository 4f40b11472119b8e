import { assert as check, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  as,
  assert,
  ensure,
  is,
  maybe,
  type Predicate,
  validate,
} from "@proven/is";
import * as dotted from "@proven/is/dotted";
import { toJsonSchema } from "@proven/is/schema";
import { accepts, faults, messages, nested, rejects } from "./support/check.ts";

const { ObjectOf: O, ArrayOf: A, UnionOf: U, LiteralOf: L } = is;

describe("the limit on issues", () => {
  it("holds where one fault leads to a union", () => {
    const guard = A(is.NullableOf(O({ id: is.Number })), { minLength: 2 });
    const result = validate([{}], guard, { maxIssues: 1 });
    assertEquals(!result.ok && result.issues.map(({ code }) => code), [
      "invalid_length",
    ]);
    const late = faults(O({ first: A(is.Null), guard }), {
      first: Array(99).fill(1),
      guard: [{}],
    });
    assertEquals([late.length, late[99]], [100, ["invalid_length", "guard"]]);
  });
});

describe("an intersection", () => {
  it("reports an absent key once", () => {
    const both = is.IntersectionOf([is.Email, is.StringOf({ maxLength: 50 })]);
    assertEquals(faults(O({ a: both }), {}), [["missing_key", "a"]]);
    assertEquals(
      faults(is.IntersectionOf([O({ a: is.Email }), O({ a: is.String })]), {}),
      [["missing_key", "a"]],
    );
  });

  it("reports each rule that a value breaks", () => {
    assertEquals(
      messages(is.IntersectionOf([is.Email, is.Uuid, is.Email]), "a"),
      [
        "expected email address, got string(length 1)",
        "expected UUID, got string(length 1)",
      ],
    );
  });
});

describe("a union blames", () => {
  const [a, b, c] = ["a", "b", "c"].map((k) => O({ k: L(k), [k]: is.Number }));
  const d = O({ k: L("d"), w: is.Number });
  const WRAPS: Record<
    string,
    (guard: Predicate<unknown>) => Predicate<unknown>
  > = {
    nothing: (guard) => guard,
    Lazy: (guard) => is.Lazy(() => guard),
    Refine: (guard) => is.Refine(guard, () => true),
    IntersectionOf: (guard) =>
      is.IntersectionOf([O({ at: as.Optional(is.Number) }), guard]),
    Optional: as.Optional,
    NullableOf: is.NullableOf,
  };

  for (const [name, wrap] of Object.entries(WRAPS)) {
    it(`the member that a tag selects, through ${name}`, () => {
      for (
        const guard of [
          U([wrap(U([a, b])), wrap(U([c, d]))]),
          U([a, b, c, d].map(wrap)),
        ]
      ) {
        accepts(guard, { k: "d", w: 1 }, { k: "a", a: 1 });
        assertEquals(faults(guard, { k: "d", a: 1 }), [["missing_key", "w"]]);
        assertEquals(messages(guard, { k: "?" }), [
          'k: expected "a" | "b" | "c" | "d", got string(length 1)',
        ]);
      }
    });
  }

  it("by a second tag, an optional one and a tuple's", () => {
    const shared = U([
      O({ t: L("a"), sub: L("x"), r: is.Number }),
      O({ t: L("a"), sub: L("y"), s: is.Number }),
      O({ t: L("b") }),
    ]);
    assertEquals(faults(shared, { t: "a", sub: "y" }), [["missing_key", "s"]]);
    assertEquals(messages(shared, { t: "a", sub: 1 }), [
      'sub: expected "x" | "y", got number',
    ]);
    assertEquals(messages(shared, { t: 1, sub: "y" }), [
      't: expected "a" | "b", got number',
    ]);

    const optional = U([a, O({ k: as.Optional(L("z")), z: is.Number })]);
    accepts(optional, { z: 1 }, { k: "z", z: 1 });
    assertEquals(faults(optional, { k: "z", a: 1 }), [["missing_key", "z"]]);
    assertEquals(faults(optional, { z: "1" }), [["invalid_type", "z"]]);
    assertEquals(faults(optional, { a: 1 }), [["missing_key", "k"]]);

    const tuples = U([
      is.TupleOf([L("move"), is.Number, is.Number]),
      is.TupleOf([L("say"), is.String]),
    ]);
    assertEquals(faults(tuples, ["say", 1, 2]), [["invalid_length"]]);
    assertEquals(faults(tuples, ["jump", 1]), [["invalid_value", 0]]);
  });

  it("the real choice beside a blank", () => {
    for (const blank of [is.EmptyString, is.BlankString, L("")]) {
      assertEquals(faults(U([blank, is.Email]), "x"), [["invalid_format"]]);
      assertEquals(messages(U([as.Message(is.Email, "Bad"), blank]), "x"), [
        "Bad",
      ]);
    }
    assertEquals(faults(U([is.EmptyString, is.Number]), "x"), [[
      "invalid_length",
    ]]);
  });

  it("only the depth, where the closest member has no other fault", () => {
    const next = as.Optional(is.Lazy((): Predicate<unknown> => guard));
    const guard = U([O({ next, a: is.Number }), O({ next, b: is.Number })]);
    assertEquals(
      faults(guard, nested(1200, undefined, (next) => ({ next, b: 1 }))),
      [["too_deep", "next"]],
    );
  });

  it("without a tag, the member that the value most resembles", () => {
    const { String: s, Number: n } = is;
    assertEquals(
      faults(U([O({ mail: s }), O({ phone: s, country: s })]), { phone: "1" }),
      [["missing_key", "country"]],
    );
    const owner = U([
      O({ login: s, id: n, url: s }),
      is.StrictOf(O({ slug: s, name: s })),
    ]);
    assertEquals(faults(owner, { login: "a", id: 1 }), [[
      "missing_key",
      "url",
    ]]);
    const span = is.Refine(O({ from: n, to: n }), ({ from, to }) => from <= to);
    assertEquals(faults(U([span, O({ at: n })]), { from: 2, to: 1 }), [[
      "custom",
    ]]);
    assertEquals(faults(U([A(n), A(s)]), ["a", "b", 1]), [["invalid_type", 2]]);
    assertEquals(
      faults(U([O({ v: s }), O({ v: O({ a: n, b: n }) })]), {
        v: { a: "", b: "" },
      }),
      [
        ["invalid_type", "v", "a"],
        ["invalid_type", "v", "b"],
      ],
    );
  });
});

describe("a record's numeric keys", () => {
  it("pass as the numbers that they spell", () => {
    const guard = is.RecordOf(is.String, is.Number);
    accepts(guard, { 7: "a", "-1.5": "b" });
    rejects(guard, { x: "a" }, { "07": "a" }, { "": "a" }, { "-0": "a" });
    assertEquals(
      faults(is.RecordOf(is.String, is.Port), { 80: 1, 65536: "" }),
      [
        ["invalid_type", "80"],
        ["invalid_key", "65536"],
      ],
    );
  });
});

describe("options", () => {
  it("that a builder does not know are refused", () => {
    assertThrows(
      () => A(is.Number, { maxItems: 1 } as never),
      TypeError,
      "no option maxItems",
    );
    assertThrows(
      () => O({}, { exact: true } as never),
      TypeError,
      "no option exact",
    );
  });

  it("make an object strict, and may be an index from map", () => {
    assertEquals(
      faults(O({ a: is.String }, { strict: true }), { a: "", b: 1 }),
      [["unknown_key", "b"]],
    );
    for (const guard of [{ a: is.Null }, { a: is.Null }].map(O)) {
      accepts(guard, { a: null, b: 1 });
    }
  });
});

describe("a callback's own check", () => {
  it("is a run of its own", () => {
    const p = is.Refine(is.Unknown, (x) => (is.JsonValue(x), true));
    accepts(O({ p, q: as.Optional(is.EqualTo(1)) }), {
      p: nested(1200, 1, (inner) => [inner]),
    });
  });

  it("leaves nothing on globalThis", () => {
    const before = Reflect.ownKeys(globalThis);
    check(
      !is.Not(O({ a: is.Null }))({
        get a() {
          throw new Error();
        },
      }),
    );
    assertEquals(Reflect.ownKeys(globalThis), before);
    check(!before.some((key) => String(key).includes("@proven/is")));
  });
});

describe("JSON", () => {
  it("JsonEqualTo keeps the value as it was", () => {
    const value = { a: 1 }, guard = is.JsonEqualTo(value);
    value.a = 2;
    accepts(guard, { a: 1 });
    assertEquals(toJsonSchema(guard).const, { a: 1 });
  });

  it("CustomJsonable ignores a toJSON that JSON.stringify ignores", () => {
    Object.defineProperty(String.prototype, "toJSON", {
      value: () => 1,
      configurable: true,
    });
    try {
      assertEquals([is.CustomJsonable(""), is.CustomJsonable(Object(""))], [
        false,
        true,
      ]);
    } finally {
      Reflect.deleteProperty(String.prototype, "toJSON");
    }
  });

  it("has a schema for hundreds of guards linked by Lazy", () => {
    const guards: Predicate<unknown>[] = Array.from(
      { length: 2000 },
      (_, i) =>
        O({
          next: as.Optional(is.Lazy(() => guards[(i + 1) % guards.length])),
        }),
    );
    assertEquals(
      Object.keys(toJsonSchema(guards[0]).$defs as object).length,
      1999,
    );
  });
});

describe("a verb that is given no guard", () => {
  it("says so, and assert points to invariant", () => {
    assertThrows(() => assert(true, "why" as never), TypeError, "invariant");
    assertThrows(
      () => dotted.assert(true, "why" as never),
      TypeError,
      "invariant",
    );
    for (const verb of [ensure, maybe, validate]) {
      assertThrows(
        () => (verb as typeof ensure)(1, undefined as never),
        TypeError,
        "expected a guard",
      );
    }
  });
});

describe("engines", () => {
  it("Error takes a DOMException, and no forgery of one", () => {
    accepts(is.Error, new DOMException("a"));
    rejects(is.Error, Object.create(DOMException.prototype), {
      [Symbol.toStringTag]: "DOMException",
    });
  });

  it("HttpMethod takes QUERY", () => accepts(is.HttpMethod, "QUERY"));
});
