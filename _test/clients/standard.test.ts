import { boom } from "../support/check.ts";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Ajv2020 } from "ajv/dist/2020.js";
import { type } from "arktype";
import { integer, pgTable, serial, text, varchar } from "drizzle-orm/pg-core";
import { createInsertSchema } from "drizzle-zod";
import * as v from "valibot";
import { z } from "zod";
import { as, type InputOf, is, type Predicate } from "@proven/is";
import { parse, tryParse } from "@proven/is/parse";
import { toJsonSchema, toOpenApiComponents, toParser } from "@proven/is/schema";
import { plainEnglish } from "@proven/is/wording";
import { fromForm, made, refusals, refused } from "../support/parsed.ts";
import {
  needing,
  NUMBER,
  STRING,
  valuesOf,
  withoutDialect,
} from "../support/schemas.ts";

type Guard = Predicate<unknown>;

const O = is.ObjectOf;
const count = (text: string) => text.length;
const inputOf = (guard: Guard, options?: { profile: "llm" }) =>
  toParser(guard, options)["~standard"].jsonSchema.input({
    target: "draft-2020-12",
  });

const PARTS = {
  Zod: as.Standard(z.object({ words: z.array(z.string().transform(count)) })),
  Valibot: as.Standard(
    v.object({ words: v.array(v.pipe(v.string(), v.transform(count))) }),
  ),
  ArkType: as.Standard(type({ words: type("string").pipe(count).array() })),
};

for (const [name, part] of Object.entries(PARTS)) {
  describe(`as.Standard of a schema of ${name}`, () => {
    const guard = O({ id: is.Integer, text: part });

    it("converts, with the schema's types, and leaves the input alone", () => {
      const sent: InputOf<typeof guard> = {
        id: 1,
        text: { words: ["a", "bc"] },
      };
      const counts: number[] = parse(sent, guard).text.words;
      assertEquals([counts, sent.text.words], [[1, 2], ["a", "bc"]]);
    });

    it("places each issue at its path, with its own text", () => {
      const x = { id: "", text: { words: [1, "a", 2] } };
      assertEquals(refusals(guard, x), [["invalid_type", "id"], [
        "custom",
        "text",
        "words",
        0,
      ], ["custom", "text", "words", 2]]);
      const result = tryParse(x, guard, { wording: plainEnglish });
      assert(
        !result.ok &&
          /^text\.words\[0\]: .*string/.test(result.issues[1].message),
      );
      assertEquals(refusals(guard, { id: 1 }), [["missing_key", "text"]]);
    });

    it("gets a form's nested names", () => {
      assertEquals(fromForm(guard, "id=1&text.words[0]=a&text[words][1]=bc"), {
        id: 1,
        text: { words: [1, 2] },
      });
      assertEquals(fromForm(part, "words=a&words=bc"), { words: [1, 2] });
    });

    it("gives no verdict", () => {
      assertThrows(
        () => (guard as Guard)({}),
        TypeError,
        "as.Standard is for parse alone",
      );
    });
  });
}

describe("as.Standard", () => {
  it("gets headers and dotted names as the schema spells them", () => {
    for (
      const schema of [
        z.object({
          "X-Id": z.string().optional(),
          "a.b": z.string().optional(),
        }),
        type({ "X-Id?": "string", "a.b?": "string" }),
      ]
    ) {
      const guard = as.Standard(schema);
      for (const sent of [new Headers({ "X-Id": "5" }), { "x-id": "5" }]) {
        assertEquals(made(guard, sent, { from: "headers" }), { "X-Id": "5" });
      }
      assertEquals(fromForm(guard, "a.b=1"), { "a.b": "1" });
    }
  });

  it("gets a whole form as an object, as does a record that is the source of as.From", () => {
    const rename = (all: Record<PropertyKey, unknown>) => ({
      page: all.page ?? all.p,
    });
    for (
      const guard of [
        as.Standard(
          z.preprocess(rename, z.object({ page: z.coerce.number() })),
        ),
        as.From(
          as.FromText(O({ page: is.Integer })),
          is.RecordOf(is.Unknown),
          rename,
        ),
      ]
    ) {
      assertEquals(fromForm(guard, "p=2"), { page: 2 });
      assertEquals(made(guard, { p: "2" }, { from: "env" }), { page: 2 });
    }
  });

  it("leaves an absent value and a blank to the schema", () => {
    const guard = O({
      a: as.Standard(z.email().optional()),
      b: as.Standard(v.optional(v.string(), "b")),
    });
    assertEquals([made(guard, {}), fromForm(guard, "a=")], [{ b: "b" }, {
      b: "b",
    }]);
  });

  it("takes a file input that was left alone for not given", () => {
    const form = new FormData();
    form.append("a", new File([], ""));
    assertEquals(
      made(O({ a: as.Standard(z.file().optional()) }), form, { from: "form" }),
      {},
    );
  });

  it("has schemas in an intersection that agree with parse", () => {
    const guard = is.IntersectionOf([
      as.Standard(z.object({ a: z.string() })),
      O({ b: is.Integer }),
    ]);
    const [input, output] = [inputOf(guard), toJsonSchema(guard)].map((
      schema,
    ) => new Ajv2020().compile(schema));
    const x = { a: "", b: 1 };
    assert(input(x) && !input({ a: "" }) && output(made(guard, x)));
  });

  it("keeps what can be said of a schema with a date", () => {
    const guard = as.Standard(z.object({ a: z.string(), at: z.date() }));
    assertEquals(
      withoutDialect(inputOf(guard)),
      needing({ a: STRING, at: {} }),
    );
    assertThrows(() => toJsonSchema(guard), TypeError, "no exact form");
  });

  it("ends a path at a key that is no property", () => {
    const guard = as.Standard(v.object({ tags: v.set(v.string()) }));
    assertEquals(refused(guard, { tags: new Set([1]) })[0].path, ["tags"]);
  });

  it("refuses a schema that is async, as soon as that shows", () => {
    assertThrows(() => as.Standard(v.objectAsync({})), TypeError, "not async");
    for (const convert of [() => Promise.resolve(""), boom]) {
      const late = as.Standard(z.string().transform(convert));
      assertThrows(() => parse("", as.Catch(late, "")), TypeError, "not async");
    }
    assertThrows(
      () => as.Standard(is.String as never),
      TypeError,
      "a Standard Schema",
    );
  });

  it("has the JSON Schema that Zod and ArkType offer", () => {
    const guard = O({
      a: as.Standard(z.string().transform(count).pipe(z.number())),
      b: as.Standard(type("number")),
      c: as.Standard(z.string().optional()),
    });
    const required = ["a", "b"];
    assertEquals(withoutDialect(inputOf(guard)), {
      ...needing({ a: STRING, b: NUMBER, c: STRING }),
      required,
    });
    assertEquals(withoutDialect(toJsonSchema(guard)), {
      ...needing({ a: NUMBER, b: NUMBER, c: STRING }),
      required,
    });
  });

  it("has no exact form where none is offered", () => {
    for (const guard of [PARTS.Valibot, PARTS.Zod]) {
      assertThrows(
        () => toJsonSchema(O({ a: guard })),
        TypeError,
        "as.Standard at a",
      );
    }
  });

  it("moves a recursive schema's references into our document", () => {
    const tree = z.object({
      $ref: z.literal("#"),
      get kids() {
        return z.array(tree);
      },
    });
    const guard = O({ tree: as.Standard(tree) }),
      check = new Ajv2020().compile(inputOf(guard));
    assert(check({ tree: { $ref: "#", kids: [{ $ref: "#", kids: [] }] } }));
    assert(!check({ tree: { $ref: "#", kids: [{ $ref: "#", kids: [1] }] } }));
    const components = toOpenApiComponents({ Forest: guard });
    for (const reference of valuesOf("$ref", components)) {
      assert(reference.replace("#/components/schemas/", "") in components);
    }
  });

  it("tells a model of no null that the schema would refuse", () => {
    const llm = (a: z.ZodType) =>
      inputOf(O({ part: as.Standard(z.object({ a })) }), { profile: "llm" });
    assertThrows(
      () => llm(z.string().optional()),
      TypeError,
      "part.a is optional within as.Standard",
    );
    const check = new Ajv2020({ allowUnionTypes: true }).compile(
      llm(z.string().nullish()),
    );
    assert(check({ part: { a: null } }) && !check({ part: {} }));
  });
});

describe("as.Standard of a schema that drizzle-zod generates", () => {
  const users = pgTable("users", {
    id: serial().primaryKey(),
    name: varchar({ length: 5 }).notNull(),
    bio: text(),
    age: integer(),
  });
  const guard = O({ rows: is.ArrayOf(as.Standard(createInsertSchema(users))) });

  it("parses rows of the table's type", () => {
    const rows: (typeof users.$inferInsert)[] =
      parse({ rows: [{ name: "Ada", bio: null, admin: true }] }, guard).rows;
    assertEquals(rows, [{ name: "Ada", bio: null }]);
  });

  it("refuses what the columns would, as its JSON Schema does", () => {
    const x = { rows: [{ name: "Ada Lovelace", age: 2 ** 31 }] };
    assertEquals(refusals(guard, x), [["custom", "rows", 0, "name"], [
      "custom",
      "rows",
      0,
      "age",
    ]]);
    const check = new Ajv2020().compile(inputOf(guard));
    assert(!check(x) && check({ rows: [{ name: "Ada" }] }));
  });
});
