import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import { toJsonSchema } from "@proven/is/schema";
import { nested } from "./support/check.ts";
import {
  body,
  closed,
  type Guard,
  needing,
  NULL,
  NUMBER,
  STRING,
  TARGETS,
} from "./support/schemas.ts";

const { ObjectOf: O, ArrayOf: A, UnionOf: U, IntersectionOf: I } = is;
const NEAREST = { unrepresentable: "nearest" } as const;
const OPEN_API = { target: "openapi-3.0" } as const;
const DRAFT_7 = { target: "draft-07" } as const;
const OPEN_API_NULL = { ...STRING, nullable: true, enum: [null] };
const isA = O({ a: is.String }), isB = O({ b: is.Number });
const A_SCHEMA = needing({ a: STRING }), B_SCHEMA = needing({ b: NUMBER });

describe("the root of a schema", () => {
  it("names its dialect", () => {
    assertEquals(
      TARGETS.map((target) => toJsonSchema(is.Unknown, { target })),
      [
        { $schema: "https://json-schema.org/draft/2020-12/schema" },
        { $schema: "http://json-schema.org/draft-07/schema#" },
        {},
      ],
    );
  });

  it("has the type object for a union or an intersection of objects", () => {
    for (const target of TARGETS) {
      assertEquals(body(U([isA, isB]), { target }), {
        type: "object",
        anyOf: [A_SCHEMA, B_SCHEMA],
      });
      assertEquals(body(I([isA, is.Not(isB)]), { target }), {
        type: "object",
        allOf: [A_SCHEMA, { not: B_SCHEMA }],
      });
    }
    assertEquals(
      body(U([is.Lazy(() => isA), is.RecordOf(is.Null), is.EmptyObject])).type,
      "object",
    );
  });

  it("has no type where another value may pass", () => {
    assertEquals(body(U([isA, is.String])), { anyOf: [A_SCHEMA, STRING] });
    assertEquals(body(is.Not(isA)), { not: A_SCHEMA });
    assertEquals(body(U([isA, is.Date]), NEAREST), { anyOf: [A_SCHEMA, {}] });
  });

  it("is found at once for a union that is shared", () => {
    const shared = nested(
      40,
      isA,
      (inner) =>
        U([as.Optional(inner as Guard), is.Lazy(() => inner as Guard)]),
    );
    assertEquals(body(shared as Guard).type, "object");
  });
});

describe("intersected objects", () => {
  it("merge, with both rules for a key that they share", () => {
    assertEquals(body(I([isA, isB])), needing({ a: STRING, b: NUMBER }));
    assertEquals(body(I([isA, O({ a: as.Optional(is.String) })])), A_SCHEMA);
    assertEquals(
      body(I([isA, O({ a: is.NonEmptyString })])),
      needing({ a: { allOf: [STRING, { ...STRING, minLength: 1 }] } }),
    );
    assertEquals(
      body(I([O({ x: isA }), O({ x: isB })])),
      needing({ x: needing({ a: STRING, b: NUMBER }) }),
    );
    assertEquals(body(I([is.PartialOf(isA), is.PartialOf(isB)])), {
      type: "object",
      properties: { a: STRING, b: NUMBER },
    });
  });

  it("merge through a name, a Lazy and a refinement", () => {
    const isNamed = as.Described(isA, { id: "A", title: "First" });
    const merged = { ...needing({ a: STRING, b: NUMBER }), title: "First" };
    assertEquals(
      body(I([isNamed, as.Described(is.Lazy(() => isB), { title: "Second" })])),
      merged,
    );
    assertEquals(body(I([is.Refine(isNamed, Boolean), isB]), NEAREST), merged);
  });

  it("merge with a strict one only if that declares every key", () => {
    const isMaybeB = is.PartialOf(isB);
    assertEquals(body(I([is.StrictOf(isA), isMaybeB])), {
      type: "object",
      allOf: [closed({ a: STRING }), {
        type: "object",
        properties: { b: NUMBER },
      }],
    });
    assertEquals(
      body(I([isMaybeB, is.StrictOf(O({ a: is.String, b: is.Number }))])),
      {
        ...closed({ a: STRING, b: NUMBER }),
      },
    );
  });

  it("merge under the first description", () => {
    assertEquals(
      body(I([as.Described(isA, "First"), as.Described(isB, "Second")])),
      {
        ...needing({ a: STRING, b: NUMBER }),
        description: "First",
      },
    );
  });

  it("leave a record and other rules beside them", () => {
    assertEquals(
      body(I([is.RecordOf(is.String), isA, is.Unknown, isB])).allOf,
      [
        needing({ a: STRING, b: NUMBER }),
        { type: "object", additionalProperties: STRING },
      ],
    );
    assertEquals(
      body(I([as.Described(isA, { deprecated: true }), isB])).allOf,
      [{ ...A_SCHEMA, deprecated: true }, B_SCHEMA],
    );
    assertEquals(body(I([is.Unknown, is.Unknown])), {});
  });

  it("refer to one that they are part of", () => {
    const isNode: Guard = O({ next: I([is.Lazy(() => isNode), isB]) });
    assertEquals(
      body(isNode),
      needing({ next: { allOf: [{ $ref: "#" }, B_SCHEMA] } }),
    );
  });
});

describe("values", () => {
  it("keep null in a nullable enum", () => {
    const choices = { ...STRING, enum: ["a", "b"] };
    const isNullable = is.NullableOf(is.LiteralOneOf(["a", "b"])),
      isListed = is.LiteralOneOf(["a", "b", null]);
    assertEquals(body(isNullable), { anyOf: [choices, NULL] });
    assertEquals(body(isListed), { enum: ["a", "b", null] });
    for (const guard of [isNullable, isListed]) {
      assertEquals(body(guard, OPEN_API), { anyOf: [choices, OPEN_API_NULL] });
    }
  });

  it("are nullable in OpenAPI 3.0 only where no other keyword would refuse null", () => {
    assertEquals(body(is.NullableOf(isA), OPEN_API), {
      ...A_SCHEMA,
      nullable: true,
    });
    const others = [
      is.Hostname,
      is.Ip,
      is.StringOf({ startsWith: "a", endsWith: "b" }),
      is.Not(isA),
    ];
    for (const guard of others) {
      assertEquals(body(is.NullableOf(guard), OPEN_API), {
        anyOf: [body(guard, OPEN_API), OPEN_API_NULL],
      });
    }
    assertEquals(body(U([is.String, is.Number]), OPEN_API), {
      anyOf: [STRING, NUMBER],
    });
  });

  it("keep every choice beside null in OpenAPI 3.0", () => {
    assertEquals(body(U([is.NullableOf(is.String), is.Number]), OPEN_API), {
      anyOf: [{ ...STRING, nullable: true }, NUMBER],
    });
    assertEquals(body(is.LiteralOneOf([null, "a"]), OPEN_API), {
      anyOf: [{ ...STRING, enum: ["a"] }, OPEN_API_NULL],
    });
  });

  it("give items to an array alone, as OpenAPI 3.0 requires", () => {
    assertEquals(body(is.Primitive, OPEN_API), {
      not: { anyOf: [{ type: "object" }, { type: "array", items: {} }] },
    });
  });

  it("are required under an optional key that every object inherits", () => {
    const isMaybe = as.Optional(is.String),
      guard = O({ toString: isMaybe, other: isMaybe });
    assertEquals(guard({}), false);
    assertEquals(body(guard).required, ["toString"]);
  });

  it("keep exclusive bounds exclusive", () => {
    const isOpen = is.NumberOf({ gt: 0, lt: 1 });
    assertEquals(body(isOpen), {
      ...NUMBER,
      exclusiveMinimum: 0,
      exclusiveMaximum: 1,
    });
    assertEquals(body(isOpen, DRAFT_7), body(isOpen));
    assertEquals(body(isOpen, OPEN_API), {
      ...NUMBER,
      minimum: 0,
      exclusiveMinimum: true,
      maximum: 1,
      exclusiveMaximum: true,
    });
    assertEquals(
      body(is.NumberOf({ min: 0, gt: 0, max: 1, lt: 1 })),
      body(isOpen),
    );
    assertEquals(
      body(
        is.NumberOf({
          integer: true,
          min: 2,
          gt: 1,
          max: 8,
          lt: 9,
          multipleOf: 2,
        }),
      ),
      {
        type: "integer",
        minimum: 2,
        maximum: 8,
        multipleOf: 2,
      },
    );
  });

  it("leave out what JSON never holds", () => {
    assertEquals(body(is.Undefined), { not: {} });
    assertEquals(body(is.InRange(-Infinity, -Infinity)), { not: {} });
    assertEquals(body(U([is.Undefined, is.String])), STRING);
    assertEquals(body(is.LiteralOneOf([1, undefined])), {
      ...NUMBER,
      const: 1,
    });
  });
});

describe("tuples", () => {
  const isRow = is.TupleOf(
    [is.String],
    A(is.Number, { minLength: 1, maxLength: 2 }),
  );

  it("are written in each dialect", () => {
    const list = { type: "array", minItems: 2, maxItems: 3 };
    assertEquals(body(isRow), {
      ...list,
      prefixItems: [STRING],
      items: NUMBER,
    });
    assertEquals(body(isRow, DRAFT_7), {
      ...list,
      items: [STRING],
      additionalItems: NUMBER,
    });
    assertThrows(
      () => body(isRow, OPEN_API),
      TypeError,
      "is.TupleOf at the root",
    );
    assertEquals(body(isRow, { ...OPEN_API, ...NEAREST }), {
      ...list,
      items: { anyOf: [STRING, NUMBER] },
    });
    assertEquals(body(is.TupleOf([is.Number, is.Number]), OPEN_API), {
      type: "array",
      items: NUMBER,
      minItems: 2,
      maxItems: 2,
    });
    assertEquals(body(is.TupleOf([])), {
      type: "array",
      items: {},
      maxItems: 0,
    });
  });

  it("count the members after a bounded rest", () => {
    const isRest = A(is.Null, { minLength: 1, maxLength: 3 });
    const { minItems, maxItems } = body(
      is.TupleOf([is.String], isRest, [is.Null]),
      NEAREST,
    );
    assertEquals([minItems, maxItems], [3, 5]);
  });

  it("have no exact form if their rest is code", () => {
    const cases: [Guard, object][] = [
      [is.Refine(A(is.Number), Boolean), {}],
      [A(is.Number, { uniqueBy: String }), NUMBER],
    ];
    for (const [rest, items] of cases) {
      const guard = is.TupleOf([is.String], rest as typeof is.Array);
      assertThrows(() => body(guard), TypeError, "is.TupleOf at the root");
      assertEquals(body(guard, NEAREST), {
        type: "array",
        prefixItems: [STRING],
        items,
        minItems: 1,
      });
    }
  });

  it("let members after the rest stand anywhere in it, at the nearest", () => {
    assertEquals(
      body(is.TupleOf([is.String], A(is.Number), [is.Null]), NEAREST),
      {
        type: "array",
        prefixItems: [STRING],
        items: { anyOf: [NUMBER, NULL] },
        minItems: 2,
      },
    );
  });
});

describe("records", () => {
  const isKey = is.LiteralOneOf(["a", 1]),
    open = { type: "object", additionalProperties: NULL };

  it("name their keys", () => {
    assertEquals(body(is.RecordOf(is.Null, is.String)), open);
    assertEquals(body(is.RecordOf(is.Null, isKey)), {
      ...open,
      propertyNames: { ...STRING, enum: ["a", "1"] },
    });
    assertEquals(body(is.RecordOf(is.Null, isKey), OPEN_API), {
      type: "object",
      properties: { a: OPEN_API_NULL, 1: OPEN_API_NULL },
      additionalProperties: false,
    });
    assertEquals(
      body(is.RequiredOf(is.RecordOf(is.Null, is.LiteralOneOf(["a", "b"])))),
      closed({ a: NULL, b: NULL }),
    );
    assertEquals(body(is.RecordOf(is.Null, is.Hex)), {
      ...open,
      propertyNames: body(is.Hex),
    });
    assertEquals(
      body(is.RecordOf(is.Null, is.Not(is.LiteralOf("id")) as never)),
      {
        ...open,
        propertyNames: { not: { ...STRING, const: "id" } },
      },
    );
  });

  it("keep the rule of a key that gains nothing as a number", () => {
    const isNotId = is.Not(is.LiteralOf("id"));
    for (
      const key of [
        U([is.Hex, is.LiteralOf("x")]),
        I([is.String, is.Not(is.Hex)]),
        I([is.Hex, is.Truthy]),
        I([is.Unknown, isNotId]),
        U([is.Hex, is.RegisteredSymbol]),
      ] as Guard[]
    ) {
      assertEquals(
        body(is.RecordOf(is.Null, key as typeof is.String), NEAREST),
        { ...open, propertyNames: body(key, NEAREST) },
      );
    }
    assertEquals(body(is.RecordOf(is.Null, is.PropertyKey)), open);
  });

  it("list only the keys that JSON can hold and the guard takes", () => {
    for (
      const key of [
        is.LiteralOneOf(["a", Symbol("b")]),
        is.Refine(is.LiteralOneOf(["a", "b"]), (key) => key === "a"),
      ]
    ) {
      assertEquals(body(is.RecordOf(is.Null, key as typeof is.String)), {
        ...open,
        propertyNames: { ...STRING, const: "a" },
      });
    }
  });

  it("take any key, at the nearest, if one may pass as the number that it spells", () => {
    for (
      const key of [
        is.Number,
        is.Port,
        U([is.Hex, is.LiteralOf(-1)]),
        is.Not(is.LiteralOf("1")),
        is.Not(is.Hex),
        is.Not(is.LiteralOneOf(["a", "1"])),
        U([is.Hex, is.LiteralOneOf(["x", -1])]),
        is.Even,
        is.Truthy,
        I([is.Number, is.Not(is.LiteralOf("a"))]),
        I([is.Unknown, is.Number]),
        I([is.Port, U([is.Hex, is.Number])]),
      ]
    ) {
      const guard = is.RecordOf(is.Null, key as typeof is.Number);
      assertThrows(() => body(guard), TypeError, "is.RecordOf at the root");
      assertEquals(body(guard, NEAREST), open);
    }
    assertThrows(
      () => body(is.RecordOf(is.Null, is.Hex), OPEN_API),
      TypeError,
      "no exact form in openapi-3.0",
    );
  });
});

describe("a part with no exact form", () => {
  it("is named in the error, with the way out", () => {
    const guard = O({ "a b": is.TupleOf([is.Null, is.RecordOf(is.Date)]) });
    assertEquals(
      assertThrows(() => body(guard), TypeError).message,
      'toJsonSchema: is.Date at ["a b"][1][*] has no exact form in draft-2020-12; pass { unrepresentable: "nearest" } to say what can be said',
    );
    assertThrows(
      () => body((x): x is 1 => x === 1),
      TypeError,
      "a foreign guard at the root",
    );
  });

  it("is named within a rest, a key and a Not", () => {
    const cases: [Guard, string][] = [
      [is.TupleOf([is.Null], A(is.Date)), "is.Date at [*] "],
      [is.RecordOf(is.Null, is.HttpUrl), "is.HttpUrl at [*] "],
      [is.Not(O({ at: is.Date })), "is.Date at at "],
    ];
    for (const [guard, place] of cases) {
      assertThrows(() => body(guard), TypeError, place);
    }
  });

  it("is not what an error under Not is taken for", () => {
    const isBroken = is.Lazy((): Guard => {
      throw new RangeError("not ready");
    });
    assertThrows(
      () => body(is.Not(A(isBroken)), NEAREST),
      RangeError,
      "not ready",
    );
  });

  it('keeps what can be said with "nearest", and nothing with "any"', () => {
    const cases: [Guard, object][] = [
      [is.Refine(is.Number, Boolean), NUMBER],
      [A(is.String, { uniqueBy: String, maxLength: 2 }), {
        type: "array",
        items: STRING,
        maxItems: 2,
      }],
      [O({ a: is.String, [Symbol()]: is.Unknown }), A_SCHEMA],
      [is.LiteralOneOf([1, 2n]), { ...NUMBER, const: 1 }],
      [is.LiteralOf(2n), {}],
      [is.ValueOf([1, {}]), {}],
      [is.Bigint, {}],
      [is.Symbol, {}],
      [is.SetOf(is.String), {}],
      [is.EqualTo(new Date(0)), {}],
      [is.Not(is.Refine(is.Number, Boolean)), {}],
    ];
    for (const [guard, nearest] of cases) {
      assertThrows(() => body(guard), TypeError, "no exact form");
      assertEquals(body(guard, NEAREST), nearest);
      assertEquals(body(A(guard), { unrepresentable: "any" }).items, {});
    }
    assertEquals(body(is.Not(is.Number), NEAREST), { not: NUMBER });
  });

  it("is seen behind a reference under Not", () => {
    assertEquals(body(is.Not(A(is.Lazy(() => is.Date))), NEAREST), {});
  });
});

describe("toJsonSchema's arguments", () => {
  it("are checked", () => {
    for (const key of ["target", "unrepresentable", "profile", "other"]) {
      assertThrows(
        () => toJsonSchema(is.String, { [key]: "x" }),
        TypeError,
        key,
      );
    }
    assertThrows(() => toJsonSchema(1 as never), TypeError, "toJsonSchema");
    assertThrows(
      () => body(isA, { ...OPEN_API, profile: "llm" }),
      TypeError,
      "a JSON Schema draft",
    );
  });

  it("share nothing with the result", () => {
    const guard = as.Default(as.Described(isA, { examples: [{ a: "x" }] }), {
      a: "y",
    });
    const first = body(guard), second = body(guard);
    assertEquals(first, second);
    assert(
      (first.examples as object[])[0] !== (second.examples as object[])[0],
    );
  });
});
