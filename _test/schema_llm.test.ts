import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import { toParser } from "@proven/is/schema";
import {
  body,
  closed,
  type Guard,
  NULL,
  NUMBER,
  type Schema,
  STRING,
  withoutDialect,
} from "./support/schemas.ts";

const { ObjectOf: O, ArrayOf: A, UnionOf: U, IntersectionOf: I } = is;
const llm = (guard: Guard) =>
  body(guard, { profile: "llm", unrepresentable: "nearest" });
const orNull = (...choices: Schema[]) => ({ anyOf: [...choices, NULL] });
const isA = O({ a: is.String }),
  isB = O({ b: is.Number }),
  isC = O({ c: is.Null });
const isNamed = as.Described(isA, { id: "A" });

describe('the "llm" profile', () => {
  it("closes objects, requires every key and makes an optional one nullable", () => {
    const about = { title: "T", description: "D" };
    assertEquals(
      llm(O({
        inner: isA,
        plain: as.Optional(
          as.Described(is.String, { ...about, examples: ["x"] }),
        ),
        either: as.ExactOptional(U([is.String, is.Number])),
        already: as.Optional(is.NullableOf(is.String)),
        listed: as.Optional(is.LiteralOneOf(["a", null])),
        never: is.Undefined,
      })),
      closed({
        inner: closed({ a: STRING }),
        plain: { ...about, ...orNull(STRING) },
        either: orNull(STRING, NUMBER),
        already: orNull(STRING),
        listed: orNull({ ...STRING, enum: ["a"] }),
      }),
    );
  });

  it("keeps the keywords and formats that strict mode knows", () => {
    const kept = [
      is.StringOf({ minLength: 1, maxLength: 2, pattern: /a/ }),
      is.NumberOf({ min: 1, max: 2, multipleOf: 1 }),
      is.NumberOf({ gt: 1, lt: 2 }),
      A(is.LiteralOf(1), { minLength: 1, maxLength: 2 }),
      is.LiteralOneOf(["a", "b"]),
      is.IsoDate,
      is.IsoTime,
      is.IsoDateTime,
      is.IsoDuration,
      is.Ipv4,
      is.Ipv6,
      is.Uuid,
    ];
    for (const guard of kept) assertEquals(llm(guard), body(guard));
    for (const guard of [is.Email, is.Hostname]) {
      const { not: _, ...rest } = body(guard);
      assertEquals(llm(guard), rest);
    }
    assertEquals(llm(is.HttpUrl), STRING);
    assertEquals(llm(as.Default(is.Number, 1)), NUMBER);
  });

  it("gives each value of an enum a type", () => {
    assertEquals(llm(as.Described(is.LiteralOneOf(["a", 1, "b"]), "D")), {
      description: "D",
      anyOf: [{ ...STRING, enum: ["a", "b"] }, { ...NUMBER, enum: [1] }],
    });
  });

  it("writes a tuple as a list of its members' types", () => {
    const isRow = is.TupleOf([is.String, is.String], A(is.Number));
    const list = {
      type: "array",
      minItems: 2,
      items: { anyOf: [STRING, NUMBER] },
    };
    assertEquals(llm(isRow), list);
    assertEquals(body(isRow, { profile: "llm", target: "draft-07" }), list);
  });

  it("keeps a reference with annotations in draft 7", () => {
    const $ref = "#/definitions/A";
    const cases: [Guard, Schema][] = [
      [as.Described(isNamed, { title: "T" }), {
        title: "T",
        anyOf: [{ $ref }],
      }],
      [as.Described(isNamed, { examples: [{ a: "" }] }), { $ref }],
      [as.Described(isNamed, { deprecated: true }), { $ref }],
      [as.Default(isNamed, { a: "" }), { $ref }],
    ];
    for (const [guard, items] of cases) {
      assertEquals(
        body(A(guard), { profile: "llm", target: "draft-07" }).items,
        items,
      );
    }
  });

  it("writes a record of known keys as an object", () => {
    assertEquals(
      llm(is.RecordOf(is.Number, is.LiteralOneOf(["a", "b"]))),
      closed({ a: orNull(NUMBER), b: orNull(NUMBER) }),
    );
  });

  it("has no reference as its root", () => {
    assertEquals(llm(as.Described(U([isNamed, is.Undefined]), "D")), {
      ...closed({ a: STRING }),
      description: "D",
    });
  });

  it("puts nothing beside a reference, and drops definitions that nothing uses", () => {
    assertEquals(
      llm(
        O({
          x: isNamed,
          y: as.Described(isNamed, "D"),
          z: as.Optional(isNamed),
        }),
      ),
      {
        ...closed({
          x: { $ref: "#/$defs/A" },
          y: { description: "D", anyOf: [{ $ref: "#/$defs/A" }] },
          z: orNull({ $ref: "#/$defs/A" }),
        }),
        $defs: { A: closed({ a: STRING }) },
      },
    );
    assertEquals(
      llm(I([isB, is.Not(is.Lazy(() => is.RecordOf(is.Null)))])),
      closed({ b: NUMBER }),
    );
    const isNode: Guard = O({ next: as.Optional(is.Lazy(() => isNode)) });
    assertEquals(llm(isNode), closed({ next: orNull({ $ref: "#" }) }));
    assertEquals(
      body(A(as.Described(isNamed, "D")), {
        profile: "llm",
        target: "draft-07",
      }).items,
      { description: "D", anyOf: [{ $ref: "#/definitions/A" }] },
    );
  });
});

describe('an intersection in the "llm" profile', () => {
  it("has all keys in each member of a union, named or not", () => {
    assertEquals(
      llm(A(as.Described(I([U([isNamed, isB, is.String]), isC]), "D"))).items,
      {
        description: "D",
        anyOf: [closed({ a: STRING, c: NULL }), closed({ b: NUMBER, c: NULL })],
      },
    );
  });

  it("joins the rules of one value", () => {
    assertEquals(llm(I([is.NumberOf({ min: 1 }), is.Integer])), {
      type: "integer",
      minimum: 1,
    });
    assertEquals(llm(I([U([is.Integer, is.String]), is.Number])), {
      anyOf: [{ type: "integer" }],
    });
    assertEquals(llm(I([is.String, is.Not(is.LiteralOf(""))])), STRING);
    assertEquals(llm(is.StringOf({ startsWith: "a", endsWith: "b" })), {
      ...STRING,
      pattern: "^a",
    });
    assertEquals(llm(I([A(is.String), is.Not(is.EmptyArray)])), {
      type: "array",
      items: STRING,
    });
    assertEquals(llm(I([A(isA), A(isB)])), {
      type: "array",
      items: closed({ a: STRING, b: NUMBER }),
    });
    assertEquals(
      llm(I([O({ x: isNamed }), O({ x: isB })])),
      closed({ x: closed({ a: STRING, b: NUMBER }) }),
    );
  });

  it("holds a tuple's items to a list's rule too, in either draft and order", () => {
    const isPair = is.TupleOf([is.String, is.Number]),
      pair = { type: "array", minItems: 2, maxItems: 2 };
    const cases: [Guard, Schema][] = [
      [is.Array, { anyOf: [STRING, NUMBER] }],
      [A(U([is.String, is.Integer])), {
        anyOf: [{ anyOf: [STRING] }, { anyOf: [{ type: "integer" }] }],
      }],
    ];
    for (const target of ["draft-2020-12", "draft-07"] as const) {
      const options = { profile: "llm", target } as const;
      for (const [isList, items] of cases) {
        assertEquals(body(I([isPair, isList]), options), { ...pair, items });
        assertEquals(body(I([isList, isPair]), options), { ...pair, items });
      }
    }
  });

  it("keeps the choices that every other member may share", () => {
    assertEquals(
      llm(I([U([is.Number, is.String]), is.Integer, is.Not(is.LiteralOf(0))])),
      { anyOf: [{ type: "integer" }] },
    );
  });

  it("merges objects beside a Not, without the keys that JSON never holds", () => {
    const isWithout = O({ c: is.Null, never: is.Undefined });
    assertEquals(
      (llm(A(I([U([isA, isB]), isWithout, is.Not(is.EmptyObject)])))
        .items as Schema).anyOf,
      [
        closed({ a: STRING, c: NULL }),
        closed({ b: NUMBER, c: NULL }),
      ],
    );
  });

  it("gives a shared key its first description", () => {
    const isEither = O({ x: as.Described(U([is.String, is.Number]), "First") }),
      isText = O({ x: as.Described(is.String, "Second") });
    assertEquals(llm(I([U([isEither, is.Null]), isText])).anyOf, [
      closed({
        x: {
          description: "First",
          anyOf: [{ ...STRING, description: "Second" }],
        },
      }),
    ]);
  });

  it("may be used twice, but not within itself", () => {
    const isBoth = I([is.Number, is.Integer]);
    assertEquals(
      llm(O({ a: isBoth, b: isBoth })),
      closed({ a: { type: "integer" }, b: { type: "integer" } }),
    );
    const isNode: Guard = O({
      next: as.Optional(I([is.Lazy(() => isNode), isB])),
    });
    assertThrows(
      () => llm(isNode),
      TypeError,
      'an intersection within itself at next.next has no form in the "llm" profile; declare it as one object',
    );
  });
});

describe('what the "llm" profile cannot say', () => {
  it("is an open record, named by its path", () => {
    assertEquals(
      assertThrows(
        () => llm(O({ rows: A(O({ "a b": is.RecordOf(is.String) })) })),
        TypeError,
      ).message,
      'toJsonSchema: an object with any keys at rows[*]["a b"] has no form in the "llm" profile; declare its keys, or take a list of entries',
    );
    assertThrows(() => llm(is.Record), TypeError, "any keys at the root");
    assertThrows(
      () => llm(I([isA, is.RecordOf(is.String)])),
      TypeError,
      "any keys at the root",
    );
  });

  it("is a value of any type, named by its path behind a reference too", () => {
    for (
      const x of [
        is.Unknown,
        is.JsonValue,
        is.Date,
        is.Not(is.Null),
        is.EqualTo({ a: 1 }),
        I([U([is.String, is.Null]), is.Number]),
      ] as Guard[]
    ) {
      const isInner = O({ x });
      assertEquals(
        assertThrows(
          () => llm(O({ first: is.Lazy(() => isInner), second: isInner })),
          TypeError,
        ).message,
        'toJsonSchema: a value of no one type at first.x has no form in the "llm" profile; declare its type',
      );
    }
  });
});

describe('toParser with the "llm" profile', () => {
  const guard = O({
    note: as.Optional(is.String),
    exact: as.ExactOptional(is.String),
    limit: as.Default(is.Number, 5),
    kept: as.Optional(is.NullableOf(is.String)),
  });
  const { validate, jsonSchema } =
    toParser(guard, { profile: "llm" })["~standard"];
  const NULLS = { note: null, exact: null, limit: null, kept: null };
  const parsed = (guard: Guard, x: unknown) =>
    toParser(guard, { profile: "llm" })["~standard"].validate(x);

  it("asks for null where a key may be absent, and reads it so", () => {
    assertEquals(
      withoutDialect(jsonSchema.input({ target: "draft-07" })),
      closed({
        note: orNull(STRING),
        exact: orNull(STRING),
        limit: orNull(NUMBER),
        kept: orNull(STRING),
      }),
    );
    assertEquals(validate(NULLS), { value: { limit: 5, kept: null } });
    assertEquals(
      withoutDialect(jsonSchema.output({ target: "draft-2020-12" })),
      body(guard),
    );
  });

  it("does so within lists, unions and records", () => {
    assertEquals(parsed(A(U([isA, guard])), [NULLS]), {
      value: [{ limit: 5, kept: null }],
    });
    assertEquals(
      parsed(is.RecordOf(is.Number, is.LiteralOneOf(["a", "b"])), {
        a: null,
        b: 1,
      }),
      { value: { b: 1 } },
    );
  });

  it("still refuses null for a required key, and anywhere without the profile", () => {
    assertEquals(
      parsed(isA, { a: null }).issues?.map(({ message }) => message),
      ["expected string, got null"],
    );
    assertEquals(
      toParser(guard)["~standard"].validate(NULLS).issues?.map(({ path }) =>
        path
      ),
      [["note"], ["exact"], ["limit"]],
    );
  });
});
