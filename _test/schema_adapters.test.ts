import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertType, type IsExact } from "@std/testing/types";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { as, is } from "@proven/is";
import { toParser, toStandardSchema, toValidator } from "@proven/is/schema";
import { plainEnglish } from "@proven/is/wording";
import {
  body,
  closed,
  type Guard,
  needing,
  NUMBER,
  STRING,
  withoutDialect,
} from "./support/schemas.ts";

const { ObjectOf: O } = is;
const OPEN_API = { target: "openapi-3.0" };
const isQuery = O({ q: is.String, page: as.Default(is.Number, 1) });
const inputOf = (guard: Guard) =>
  withoutDialect(
    toParser(guard)["~standard"].jsonSchema.input({ target: "draft-2020-12" }),
  );

for (
  const [name, adapt] of Object.entries({
    toValidator,
    toStandardSchema,
    toParser: toParser as typeof toStandardSchema,
  })
) {
  describe(`${name}, as every adapter`, () => {
    it("says who it is", () => {
      const { version, vendor } = adapt(isQuery)["~standard"];
      assertEquals([version, vendor], [1, "@proven/is"]);
    });

    it("gives each issue a path, and a message without it", () => {
      const issuesWith = (options = {}) =>
        adapt(isQuery, options)["~standard"].validate({ q: 1, page: "" }).issues
          ?.map(({ path, message }) => [path, message]);
      assertEquals(issuesWith(), [[["q"], "expected string, got number"], [[
        "page",
      ], "expected number, got string(length 0)"]]);
      assertEquals(issuesWith({ wording: plainEnglish }), [[
        ["q"],
        "Must be text",
      ], [["page"], "Must be a number"]]);
    });

    it("checks its arguments at once", () => {
      assertThrows(() => adapt(1 as never), TypeError, name);
      const { message } = assertThrows(
        () => adapt(isQuery, { wording: "de" as never }),
        TypeError,
        "a function as wording",
      );
      assertEquals(message.includes(name), true);
    });
  });
}

describe("toValidator", () => {
  it("hands on the very value, and has no JSON Schema", () => {
    const standard = toValidator(isQuery)["~standard"],
      query = { q: "", page: 1, more: 1 };
    assertStrictEquals(
      (standard.validate(query) as { value: unknown }).value,
      query,
    );
    assertEquals(Object.keys(standard), ["version", "vendor", "validate"]);
  });
});

describe("the JSON Schema of an adapter", () => {
  for (
    const [name, adapt] of Object.entries({
      toStandardSchema,
      toParser: toParser as typeof toStandardSchema,
    })
  ) {
    it(`is the nearest for ${name}, unless its options or the framework say otherwise`, () => {
      assertEquals(adapt(is.HttpUrl)["~standard"].jsonSchema.input(OPEN_API), {
        ...STRING,
        format: "uri",
      });
      const { input, output } =
        adapt(is.HttpUrl, { unrepresentable: "throw" })["~standard"].jsonSchema;
      assertThrows(() => input(OPEN_API), TypeError, "no exact form");
      assertThrows(() => output(OPEN_API), TypeError, "no exact form");
      assertEquals(
        output({ ...OPEN_API, libraryOptions: { unrepresentable: "any" } }),
        {},
      );
      assertThrows(
        () => adapt(is.String, { target: "x" as never }),
        TypeError,
        name,
      );
    });

    it(`has the framework's target for ${name}, but only its own profile`, () => {
      const { input } =
        adapt(O({ a: is.String }), { target: "openapi-3.0" })["~standard"]
          .jsonSchema;
      assertEquals(input({} as never), needing({ a: STRING }));
      assertEquals(
        input({ target: "draft-07", libraryOptions: { profile: "llm" } }),
        {
          $schema: "http://json-schema.org/draft-07/schema#",
          ...needing({ a: STRING }),
        },
      );
    });
  }

  it("requires a key with a default where nothing is filled in", () => {
    assertEquals(
      toStandardSchema(isQuery)["~standard"].jsonSchema.input(OPEN_API)
        .required,
      ["q", "page"],
    );
  });
});

describe("toParser", () => {
  const parser = toParser(isQuery),
    { validate, jsonSchema } = parser["~standard"];

  it("gives what parse does, with its options", () => {
    assertEquals(validate({ q: "a", admin: true }), {
      value: { q: "a", page: 1 },
    });
    assertEquals(
      toParser(isQuery, { from: "text" })["~standard"].validate({
        q: "1",
        page: "2",
      }),
      { value: { q: "1", page: 2 } },
    );
    assertEquals(
      toParser(isQuery, { maxIssues: 1 })["~standard"].validate({
        q: 1,
        page: "",
      }).issues?.length,
      1,
    );
    assertThrows(
      () => toParser(isQuery, { from: "xml" as never }),
      TypeError,
      "toParser",
    );
  });

  it("takes a Lazy whose guard comes later", () => {
    const early = toParser(is.Lazy(() => isLate)), isLate = O({});
    assertEquals(early["~standard"].validate({ a: 1 }), { value: {} });
  });

  it("makes a key with a default optional on the way in only", () => {
    const output = needing({ q: STRING, page: { ...NUMBER, default: 1 } });
    assertEquals(jsonSchema.output(OPEN_API), output);
    assertEquals(jsonSchema.input(OPEN_API), { ...output, required: ["q"] });
    assertType<
      IsExact<
        StandardSchemaV1.InferOutput<typeof parser>,
        { q: string; page: number }
      >
    >(true);
    const _: StandardSchemaV1.InferInput<typeof parser> = { q: "" };
  });

  it("does the same for a record's keys and a tuple's last members", () => {
    const isZero = as.Default(is.Number, () => 0);
    const isCounts = is.RequiredOf(is.RecordOf(isZero, is.LiteralOf("a")));
    assertEquals(body(isCounts), closed({ a: NUMBER }));
    assertEquals(inputOf(isCounts), {
      type: "object",
      properties: { a: NUMBER },
      additionalProperties: false,
    });
    const isRow = is.TupleOf([isZero, is.Number, isZero, isZero]);
    assertEquals(toParser(isRow)["~standard"].validate([1, 2]), {
      value: [1, 2, 0, 0],
    });
    assertEquals([inputOf(isRow).minItems, body(isRow).minItems], [2, 4]);
    assertEquals(inputOf(is.TupleOf([isZero])).minItems, undefined);
    assertEquals(
      inputOf(is.TupleOf([isZero], is.Array, [is.Null])).minItems,
      2,
    );
  });

  it("fills in nothing under Not, and says so", () => {
    assertEquals(toParser(is.Not(isQuery))["~standard"].validate({ q: "" }), {
      value: { q: "" },
    });
    assertEquals(inputOf(is.Not(isQuery)), { not: body(isQuery) });
  });
});
