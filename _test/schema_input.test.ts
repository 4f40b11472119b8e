import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import type { Source } from "@proven/is/parse";
import { toJsonSchema, toOpenApiComponents, toParser } from "@proven/is/schema";
import { fix } from "./support/parsed.ts";
import {
  body,
  closed,
  type Guard,
  needing,
  NULL,
  NUMBER,
  type Schema,
  STRING,
  withoutDialect,
} from "./support/schemas.ts";

const { ObjectOf: O, ArrayOf: A, UnionOf: U, IntersectionOf: I } = is;
const { LiteralOf: L } = is;
const LLM = { profile: "llm" } as const,
  MOMENT = { ...STRING, format: "date-time" };

function input(
  guard: Guard,
  options: { from?: Source; profile?: "llm" } = {},
): Schema {
  const { jsonSchema } = toParser(guard, options)["~standard"];
  return withoutDialect(jsonSchema.input({ target: "draft-2020-12" }));
}

const isCents = as.From(is.Number, is.String, (text) => +text * 100);

describe("the input schema of a conversion", () => {
  const rows: [string, Guard, Schema][] = [
    ["From", isCents, STRING],
    ["From behind Lazy", is.Lazy(() => isCents), STRING],
    [
      "From on a Lazy",
      as.From(is.Lazy(() => O({})), is.Number, () => ({})),
      NUMBER,
    ],
    ["From within Trimmed", as.Trimmed(isCents), STRING],
    ["From in an intersection", I([is.Positive, isCents]), STRING],
    ["Trimmed", as.Trimmed(as.LowerCased(L("a"))), { ...STRING, const: "a" }],
    ["a date", as.FromText(is.Date), MOMENT],
    ["a valid date", as.FromText(is.ValidDate), MOMENT],
    ["a number", as.FromText(is.Number), { anyOf: [NUMBER, STRING] }],
    ["a bigint", as.FromText(is.Bigint), { ...STRING, pattern: "^[+-]?\\d+$" }],
    ["a set", as.FromText(is.SetOf(is.Date)), { type: "array", items: MOMENT }],
    ["Split", as.Split(A(is.Number)), {
      anyOf: [STRING, { type: "array", items: NUMBER }],
    }],
  ];
  for (const [name, guard, schema] of rows) {
    it(`is what is sent, for ${name}`, () => {
      const inner = formOfRoot(input(O({ a: guard })));
      assertEquals(inner, schema);
    });
  }

  /** The schema of the key `a`, also where a `Lazy` has made it a definition. */
  function formOfRoot({ properties, $defs = {} }: Schema): unknown {
    return Object.values($defs as Schema)[0] ?? (properties as Schema).a;
  }

  it("leaves its neighbours, the output and Not alone", () => {
    const guard = O({ a: isCents, b: is.Number, c: is.Not(isCents) });
    const rest = { b: NUMBER, c: { not: NUMBER } };
    assertEquals(input(guard).properties, { a: STRING, ...rest });
    assertEquals(body(guard).properties, { a: NUMBER, ...rest });
  });

  it("takes no name and no default from the finished value", () => {
    const isAmount = as.Described(is.Number, { id: "Amount" });
    const sent = as.From(isAmount, is.String, Number);
    const guard = O({
      a: isAmount,
      b: as.Default(sent, 1),
      c: as.Described(sent, { id: "Sent" }),
    });
    assertEquals(input(guard), {
      type: "object",
      properties: {
        a: { $ref: "#/$defs/Amount" },
        b: STRING,
        c: { $ref: "#/$defs/Sent" },
      },
      required: ["a", "c"],
      $defs: { Amount: NUMBER, Sent: STRING },
    });
  });

  it("describes a shared or recursive guard apart where it is read as text", () => {
    const isTree = fix((self) => O({ n: is.Number, kids: A(self) }));
    const { properties, $defs } = input(
      O({ a: isTree, b: as.FromText(isTree) }),
    );
    assertEquals(
      [
        ...Object.values(properties as Schema),
        ...Object.values($defs as Schema),
      ]
        .map((schema) => (schema as { properties: Schema }).properties.n),
      [NUMBER, { anyOf: [NUMBER, STRING] }, NUMBER, {
        anyOf: [NUMBER, STRING],
      }],
    );
  });

  it("asks for no key that its source can do without", () => {
    const guard = O({ a: as.From(is.Number, as.Optional(is.String), () => 0) });
    assertEquals(input(guard).required, undefined);
  });

  it("is no object at the root unless its source is", () => {
    assertEquals(input(as.From(O({}), is.String, JSON.parse as never)), STRING);
  });
});

describe("the input schema of a source", () => {
  const guard = O({
    at: is.Date,
    n: is.Number,
    on: is.Boolean,
    terms: is.True,
    tags: A(is.String),
  });

  it("has a date as text, and a number as a number", () => {
    for (const from of ["text", "form", "env", "headers"] as const) {
      const { at, n } = input(guard, { from }).properties as Schema;
      assertEquals([at, n], [MOMENT, NUMBER]);
    }
  });

  it("asks a form for no box and no list that may be left alone", () => {
    assertEquals(input(guard, { from: "form" }).required, ["at", "n", "terms"]);
  });
});

describe("the schema", () => {
  it("of LooseOf is one object", () => {
    assertEquals(body(is.LooseOf(O({ a: is.Number }), is.String)), {
      ...needing({ a: NUMBER }),
      additionalProperties: STRING,
    });
    assertEquals(body(is.LooseOf(O({}))), {
      type: "object",
      properties: {},
      additionalProperties: {},
    });
  });

  it("of PatchOf has no default and needs no key", () => {
    const guard = is.PatchOf(O({ a: as.Default(is.Number, 1) }));
    assertEquals(input(guard), { type: "object", properties: { a: NUMBER } });
  });

  it("of the result has no default that lacks a key", () => {
    const guard = as.Default(O({ a: as.Default(is.Number, 1) }), {});
    assertEquals([input(guard).default, body(guard).default], [{}, undefined]);
  });
});

describe("a union at the root, for a model", () => {
  const isAdd = O({ do: L("add"), title: as.Described(is.String, "Short.") });
  const isDrop = O({ do: L("drop"), id: is.Number });
  const read = (guard: Guard, x: unknown) =>
    toParser(guard, LLM)["~standard"].validate(x);

  it("is one object that says which keys go with which tag", () => {
    const guard = U([
      as.Described(isAdd, { id: "Add", description: "A new one" }),
      isDrop,
    ]);
    assertEquals(
      input(guard, LLM),
      closed({
        do: {
          description: '"add": A new one',
          ...STRING,
          enum: ["add", "drop"],
        },
        title: {
          description: 'Short.\nNull unless do is "add".',
          anyOf: [STRING, NULL],
        },
        id: { description: 'Null unless do is "drop".', anyOf: [NUMBER, NULL] },
      }),
    );
  });

  it("says whose each description is, where members differ", () => {
    const member = (name: string, text: string) =>
      O({ do: L(name), x: as.Described(is.String, text) });
    const { properties } = input(
      U([member("add", "A title"), member("drop", "An id")]),
      LLM,
    ) as { properties: Record<string, { description: string }> };
    assertEquals(properties.x.description, '"add": A title\n"drop": An id');
  });

  it("names the keys that go together, where there is no tag", () => {
    const point = as.Described(O({ x: is.Number, y: is.Number }), "A point");
    const { properties } = input(U([O({ city: is.String }), point]), LLM) as {
      properties: Record<string, { description: string }>;
    };
    assertEquals(properties.city.description, "Null unless you give {city}.");
    assertEquals(
      properties.y.description,
      "Null unless you give {x, y} (A point).",
    );
  });

  it("is read as the member that the tag names, strict or not", () => {
    for (
      const guard of [U([isAdd, isDrop]), is.DeepStrictOf(U([isAdd, isDrop]))]
    ) {
      assertEquals(read(guard, { do: "drop", title: null, id: 1 }), {
        value: { do: "drop", id: 1 },
      });
      const { issues } = read(guard, { do: "add", title: null, id: null });
      assertEquals(issues?.map(({ path }) => path), [["title"]]);
    }
  });

  it("is read without a tag as the member that keeps what is not null", () => {
    const guard = U([O({ a: is.NullableOf(is.String) }), O({ b: is.Number })]);
    assertEquals(read(guard, { a: null, b: 1 }), { value: { b: 1 } });
    assertEquals(read(guard, { a: null, b: null }), { value: { a: null } });
  });

  it("has no null as a choice", () => {
    assertEquals(input(is.NullableOf(isDrop), LLM), input(isDrop, LLM));
  });

  it("may be recursive, or in an intersection", () => {
    const isTree = fix((self) => U([isDrop, O({ do: L("all"), of: A(self) })]));
    const guard = I([isTree, O({ by: is.String })]);
    assertEquals(input(guard, LLM).required, ["do", "id", "by", "of"]);
    assertEquals(input(isTree, LLM).required, ["do", "id", "of"]);
    const drop = { do: "drop", id: 1 };
    assertEquals(
      read(isTree, { do: "all", id: null, of: [{ ...drop, of: null }] }),
      {
        value: { do: "all", of: [drop] },
      },
    );
  });
});

describe("a patch, for a model", () => {
  const isTask = O({ title: is.String, due: is.NullableOf(is.IsoDate) });

  it("may have no nullable key, which it would wipe", () => {
    const patch = is.PatchOf(isTask);
    assertThrows(() => input(patch, LLM), TypeError, "due is nullable");
    assertThrows(
      () => toJsonSchema(O({ set: patch }), LLM),
      TypeError,
      "set.due",
    );
    assert(input(patch).properties);
    assert(input(is.OmitOf(patch, ["due"]), LLM).properties);
  });
});

describe("an OpenAPI discriminator", () => {
  const Cat = O({ kind: is.LiteralOneOf(["cat", "kitten"]) }),
    Dog = O({ kind: L("dog") });
  const of = (Pet: Guard, others = {}, io: "input" | "output" = "output") =>
    toOpenApiComponents({ Cat, Dog, Pet, ...others }, { io }).Pet.discriminator;

  it("maps each tag to its component", () => {
    const at = "#/components/schemas/";
    assertEquals(of(U([Cat, Dog])), {
      propertyName: "kind",
      mapping: { cat: at + "Cat", kitten: at + "Cat", dog: at + "Dog" },
    });
  });

  it("is left out unless a string that must be sent names one component", () => {
    assertEquals(of(U([Cat, O({ kind: L("fish") })])), undefined);
    for (const kind of [L("cat"), L(1), as.Optional(L("fish")), is.String]) {
      const Fish = O({ kind });
      assertEquals(of(U([Cat, Dog, Fish]), { Fish }), undefined);
    }
    const Fish = O({ kind: as.Default(L("fish"), "fish") });
    assert(of(U([Cat, Fish]), { Fish }));
    assertEquals(of(U([Cat, Fish]), { Fish }, "input"), undefined);
  });
});

describe("a conversion with no exact output schema", () => {
  const guard = O({ at: as.FromText(is.Date) });
  const properties = { at: { type: "string", format: "date-time" } };

  it("points to the option of toOpenApiComponents that works", () => {
    assertThrows(
      () => toOpenApiComponents({ guard }),
      TypeError,
      'pass { io: "input" }',
    );
    const schemas = toOpenApiComponents({ guard }, { io: "input" });
    assertEquals(schemas.guard.properties, properties);
  });

  it("points from toJsonSchema, which has no such option, to toParser", () => {
    assertThrows(() => toJsonSchema(guard), TypeError, "schema of toParser");
    assertEquals(input(guard).properties, properties);
  });
});

describe("the input schema agrees with the parser", () => {
  const count = as.From(is.Integer, is.String, Number);

  it("on a conversion within a member of an intersection", () => {
    const trimmed = is.Lazy(() => as.Trimmed(is.String));
    assertEquals(input(I([trimmed, is.String])), STRING);
  });

  it("on a key that two members declare", () => {
    const guard = I([O({ c: count }), O({ c: is.Integer })]);
    assertEquals(input(guard).properties, { c: STRING });
  });

  it("on a record's keys", () => {
    const key = as.From(L("a"), L("b"), () => "a");
    assertEquals(
      input(is.RecordOf(is.Number, key)).propertyNames,
      input(L("b")),
    );
  });

  it("on what need not be sent", () => {
    const a = is.Lazy(() => as.From(is.Number, as.Optional(is.Null), () => 1));
    assertEquals(input(O({ a })).required, undefined);
    const groups = O({
      boxes: O({ b: is.Boolean }),
      texts: O({ s: is.String }),
    });
    assertEquals(input(groups, { from: "form" }).required, ["texts"]);
  });
});
