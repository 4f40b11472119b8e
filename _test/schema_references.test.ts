import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import { compile } from "@proven/is/compile";
import { toOpenApiComponents } from "@proven/is/schema";
import { nested } from "./support/check.ts";
import {
  body,
  type Guard,
  needing,
  NUMBER,
  type Schema,
  STRING,
} from "./support/schemas.ts";

const { ObjectOf: O, ArrayOf: A } = is;
const OPEN_API = { target: "openapi-3.0" } as const;
const DRAFT_7 = { target: "draft-07" } as const;
const NEAREST = { unrepresentable: "nearest" } as const;
const list = (items: Schema) => ({ type: "array", items });
const component = (name: string) => ({ $ref: "#/components/schemas/" + name });

const isUser = as.Described(O({ name: is.String }), {
  id: "User",
  title: "User",
});
const USER = { ...needing({ name: STRING }), title: "User" };
const isTree: Guard = A(is.Lazy(() => isTree));

/** A guard of `parts` parts, and its schema. */
function ofSize(parts: number): [Guard, Schema] {
  const keys = Array.from({ length: parts - 1 }, (_, i) => "k" + i);
  const each = <T>(value: T) =>
    Object.fromEntries(keys.map((key) => [key, value]));
  return [O(each(is.String)), needing(each(STRING))];
}

describe("as.Described", () => {
  const about = { title: "Age", description: "In years", deprecated: true };
  const isAge = as.Described(is.Number, { ...about, examples: [1n, 7, 8] });

  it("gives its keywords, with the examples that JSON can hold", () => {
    assertEquals(body(isAge), { ...NUMBER, ...about, examples: [7, 8] });
    assertEquals(body(isAge, OPEN_API), { ...NUMBER, ...about, example: 7 });
    assertEquals(body(as.Described(isAge, "Other")), {
      ...body(isAge),
      description: "Other",
    });
  });

  it("stays with a field, and with no other use of its guard", () => {
    const isPerson = O({ age: isAge, height: is.Number });
    for (
      const guard of [
        isPerson,
        is.PartialOf(isPerson),
        compile(isPerson),
        is.DeepStrictOf(isPerson),
      ]
    ) {
      assertEquals(body(guard).properties, {
        age: body(isAge),
        height: NUMBER,
      });
    }
    assertEquals(
      body(is.Refine(isAge, Boolean), { ...OPEN_API, ...NEAREST }),
      body(isAge, OPEN_API),
    );
    assertEquals(body(as.Described(is.Date, "When"), NEAREST), {
      description: "When",
    });
  });

  it("defines a guard with an id once", () => {
    const guard = O({ a: isUser, b: as.Optional(isUser) });
    const using = ($ref: string) => ({
      type: "object",
      properties: { a: { $ref }, b: { $ref } },
      required: ["a"],
    });
    assertEquals(body(guard), {
      ...using("#/$defs/User"),
      $defs: { User: USER },
    });
    assertEquals(body(guard, DRAFT_7), {
      ...using("#/definitions/User"),
      definitions: { User: USER },
    });
    assertEquals(body(guard, OPEN_API).properties, { a: USER, b: USER });
  });

  it("puts what is said later beside the reference", () => {
    const guard = A(as.Described(isUser, "The owner")),
      description = "The owner";
    assertEquals(body(guard), {
      ...list({ $ref: "#/$defs/User", description }),
      $defs: { User: USER },
    });
    assertEquals(body(guard, DRAFT_7).items, {
      allOf: [{ $ref: "#/definitions/User" }],
      description,
    });
  });

  it("writes out a named guard at the root, wrapped or not", () => {
    for (
      const guard of [
        isUser,
        as.Optional(isUser),
        is.Lazy(() => isUser),
        is.Refine(isUser, Boolean),
      ]
    ) {
      assertEquals(body(guard, NEAREST), USER);
    }
    assertEquals(body(is.UnionOf([isUser, is.Undefined]), DRAFT_7), {
      allOf: [{ $ref: "#/definitions/User" }],
      definitions: { User: USER },
    });
  });

  it("gives no id to a derived guard, or to a negated one", () => {
    assertEquals(body(A(is.PickOf(isUser, ["name"]))), list(USER));
    assertEquals(body(is.Not(isUser)), {
      not: { $ref: "#/$defs/def1" },
      $defs: { def1: USER },
    });
  });

  it("names the function that met an id twice", () => {
    assertThrows(
      () => toOpenApiComponents({ User: is.String, Users: A(isUser) }),
      TypeError,
      "toOpenApiComponents",
    );
  });

  it("refuses one id for two schemas", () => {
    const named = (guard: Guard) => as.Described(guard, { id: "X" });
    assertEquals(body(O({ a: named(is.String), b: named(is.String) })).$defs, {
      X: STRING,
    });
    assertThrows(
      () => body(O({ a: named(is.String), b: named(is.Number) })),
      TypeError,
      "one schema for the id X",
    );
  });
});

describe("as.Default", () => {
  it("is written if it is a fixed JSON value", () => {
    assertEquals(body(as.Default(is.Number, 0)), { ...NUMBER, default: 0 });
    assertEquals(body(as.Default(is.Number, () => 0)), NUMBER);
    assertEquals(body(as.Default(is.Number, NaN)), NUMBER);
    assertEquals(body(as.Default(is.Lazy(() => is.Number), 1)), {
      ...NUMBER,
      default: 1,
    });
    assertEquals(body(is.Lazy(() => as.Default(is.Number, 2))), {
      ...NUMBER,
      default: 2,
    });
  });

  it("belongs to the use, and not to the definition", () => {
    assertEquals(body(A(as.Default(isUser, { name: "" }))), {
      ...list({ $ref: "#/$defs/User", default: { name: "" } }),
      $defs: { User: USER },
    });
  });
});

describe("a shared guard", () => {
  it("is repeated up to 100 parts, and referred to past that", () => {
    const [isSmall, small] = ofSize(100), [isLarge, large] = ofSize(101);
    assertEquals(
      body(O({ a: isSmall, b: isSmall })),
      needing({ a: small, b: small }),
    );
    assertEquals(body(O({ a: isLarge, b: isLarge })), {
      ...needing({ a: large, b: { $ref: "#/$defs/def1" } }),
      $defs: { def1: large },
    });
    assertEquals(
      body(O({ a: isLarge, b: isLarge }), OPEN_API),
      needing({ a: large, b: large }),
    );
  });

  it("needs components in OpenAPI 3.0 if it would be endless to repeat", () => {
    const shared = nested(
      40,
      is.String,
      (inner) => O({ a: inner as Guard, b: inner as Guard }),
    ) as Guard;
    assertThrows(
      () => body(shared, OPEN_API),
      TypeError,
      "toOpenApiComponents",
    );
    assert(JSON.stringify(toOpenApiComponents({ shared })).length < 100_000);
  });

  it("is still repeated up to 100 parts where larger ones are cut short", () => {
    const [isHuge] = ofSize(1000),
      [isSmall, small] = ofSize(100),
      [isLarge, large] = ofSize(101);
    const guard = O({
      many: is.TupleOf(Array(110).fill(isHuge) as [Guard]),
      last: O({ a: isSmall, b: isSmall, c: isLarge, d: isLarge }),
    });
    assertEquals(
      (body(guard, { ...OPEN_API, ...NEAREST }).properties as Schema).last,
      needing({ a: small, b: small, c: large, d: {} }),
    );
  });

  it("refuses nothing under Not where it is cut short", () => {
    const [isLarge] = ofSize(1000);
    const guard = O({
      many: is.TupleOf(Array(110).fill(isLarge) as [Guard]),
      not: is.Not(O({ a: isLarge, b: isLarge })),
    });
    const { not } = body(guard, { ...OPEN_API, ...NEAREST })
      .properties as Record<string, { not: { properties: Schema } }>;
    assertEquals(not.not.properties.b, { not: {} });
  });
});

describe("a recursive guard by itself in OpenAPI 3.0", () => {
  it("throws, and points to components", () => {
    assertEquals(
      assertThrows(() => body(isTree, OPEN_API), TypeError).message,
      "toJsonSchema: is.ArrayOf at [*] has no exact form in openapi-3.0; it needs references, which toOpenApiComponents writes",
    );
    const endless = (): Guard => A(is.Lazy(endless));
    assertThrows(() => body(endless(), OPEN_API), TypeError, "same guard");
  });

  it("takes anything where it recurs, at the nearest", () => {
    assertEquals(body(isTree, { ...OPEN_API, ...NEAREST }), list({}));
  });
});

describe("toOpenApiComponents", () => {
  it("refers to each guard by its name, before or after it", () => {
    assertEquals(
      toOpenApiComponents({ Forest: A(isTree), Tree: isTree, Again: isTree }),
      {
        Forest: list(component("Tree")),
        Tree: list(component("Tree")),
        Again: list(component("Tree")),
      },
    );
  });

  it("adds the guards with an id, and those that recur without a name", () => {
    assertEquals(
      toOpenApiComponents({
        def2: O({ tree: is.Lazy(() => isTree), user: isUser }),
      }),
      {
        def2: needing({ tree: component("def3"), user: component("User") }),
        def3: list(component("def3")),
        User: USER,
      },
    );
  });

  it("lets the given name win over an id", () => {
    assertEquals(
      toOpenApiComponents({
        Person: isUser,
        Owners: A(as.Described(isUser, "Owns")),
      }),
      {
        Person: USER,
        Owners: list({ allOf: [component("Person")], description: "Owns" }),
      },
    );
  });

  it("gives a union of objects its type, and takes a target", () => {
    const isId = O({ id: is.NullableOf(is.Number) });
    const guards = {
      Id: isId,
      Either: is.UnionOf([isId, isUser]),
      Maybe: as.Optional(isId),
    };
    assertEquals(toOpenApiComponents(guards), {
      Id: needing({ id: { ...NUMBER, nullable: true } }),
      Either: { type: "object", anyOf: [component("Id"), component("User")] },
      Maybe: { type: "object", allOf: [component("Id")] },
      User: USER,
    });
    assertEquals(
      toOpenApiComponents(guards, { target: "draft-2020-12" }).Id,
      body(isId),
    );
  });

  it("requires a key with a default, and keeps a pattern with lookahead", () => {
    const Page = O({
      n: as.Default(is.Number, 1),
      s: is.StringOf({ pattern: /(?=a)/ }),
    });
    assertEquals(
      toOpenApiComponents({ Page }).Page,
      needing({
        n: { ...NUMBER, default: 1 },
        s: { ...STRING, pattern: "(?=a)" },
      }),
    );
  });

  it("names what it cannot write", () => {
    const Event = O({ at: is.Date });
    assertThrows(
      () => toOpenApiComponents({ Event }),
      TypeError,
      "toOpenApiComponents: is.Date at Event.at ",
    );
    assertEquals(toOpenApiComponents({ Event }, NEAREST), {
      Event: needing({ at: {} }),
    });
    assertThrows(
      () => toOpenApiComponents({ "a b": isUser }),
      TypeError,
      'in the name "a b"',
    );
    assertThrows(
      () => toOpenApiComponents({ A: 1 as never }),
      TypeError,
      "toOpenApiComponents A",
    );
    assertThrows(
      () => toOpenApiComponents(null as never),
      TypeError,
      "an object of guards",
    );
    assertThrows(
      () => toOpenApiComponents({}, { profile: "llm" } as never),
      TypeError,
      "no option profile",
    );
    assertThrows(
      () => toOpenApiComponents({ User: is.String, Users: A(isUser) }),
      TypeError,
      "one schema for the id User",
    );
  });
});
