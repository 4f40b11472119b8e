import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Ajv } from "ajv";
import fc from "fast-check";
import { standardResponsesFunction } from "openai/helpers/standard-schema";
import { toStrictJsonSchema } from "openai/lib/transform";
import { as, is } from "@proven/is";
import { toJsonSchema, toParser } from "@proven/is/schema";
import { typedTrials } from "../support/marked_guards.ts";
import type { Guard, Schema } from "../support/schemas.ts";

const LLM = { profile: "llm", unrepresentable: "nearest" } as const;

const isSearch = is.IntersectionOf([
  is.ObjectOf({ site: as.Described(is.HttpUrl, "Where to look") }),
  is.ObjectOf({
    limit: as.Default(is.Integer, 10),
    since: as.Optional(is.IsoDate),
  }),
]);

/** The schema of a guard, unless the profile has none for it. */
function schemaIfAny(
  guard: Guard,
  target: "draft-07" | "draft-2020-12",
): Schema | undefined {
  try {
    return toParser(guard, LLM)["~standard"].jsonSchema.input({ target });
  } catch (error) {
    if (!`${error}`.includes('has no form in the "llm" profile')) throw error;
  }
}

describe("the openai package's strict converter", () => {
  it("makes a tool, whose arguments are parsed", () => {
    const parameters = toParser(isSearch, { profile: "llm" });
    const tool = standardResponsesFunction({ name: "search", parameters });
    assertEquals(
      tool.parameters,
      parameters["~standard"].jsonSchema.input({ target: "draft-07" }),
    );
    assertEquals(
      tool.$parseRaw('{"site":"https://a.example","limit":null,"since":null}'),
      { site: "https://a.example", limit: 10 },
    );
    assertThrows(
      () => tool.$parseRaw('{"site":"a","limit":1,"since":null}'),
      Error,
      "site: expected http or https URL",
    );
  });

  it("refuses the same guard without the profile, and takes a union at the root with it", () => {
    assertThrows(
      () =>
        standardResponsesFunction({
          name: "search",
          parameters: toParser(isSearch),
        }),
      Error,
      "properties/limit",
    );
    const isEither = is.UnionOf([isSearch, is.ObjectOf({ id: is.Uuid })]);
    const schema = toJsonSchema(isEither, LLM);
    assertEquals(toStrictJsonSchema(schema) as Schema, schema);
  });

  for (const target of ["draft-07", "draft-2020-12"] as const) {
    it(`finds nothing to change in the schemas of random guards, for ${target}`, () => {
      let written = 0;
      fc.assert(
        fc.property(typedTrials, ([{ guard }]) => {
          const schema = schemaIfAny(is.ObjectOf({ value: guard }), target);
          if (!schema) return;
          written++;
          assertEquals(toStrictJsonSchema(schema) as Schema, schema);
        }),
        { seed: 11, numRuns: 1000 },
      );
      assert(written > 500, `${written}`);
    });
  }
});

describe("a model that writes null for each absent key", () => {
  it("is allowed by the schema and understood by the parser", () => {
    const isNode: Guard = is.IntersectionOf([
      is.UnionOf([
        as.Described(
          is.ObjectOf({
            kind: is.LiteralOf("leaf"),
            text: as.Optional(is.String),
          }),
          { id: "Leaf" },
        ),
        is.StrictOf(
          is.ObjectOf({
            kind: is.LiteralOf("list"),
            id: as.Optional(is.Integer),
            items: is.ArrayOf(is.Lazy(() => isNode)),
          }),
        ),
      ]),
      is.ObjectOf({ id: as.ExactOptional(is.Integer) }),
    ]);
    const { validate, jsonSchema } =
      toParser(is.ObjectOf({ root: isNode }), LLM)["~standard"];
    const written = {
      root: {
        kind: "list",
        id: null,
        items: [{ kind: "leaf", text: null, id: 1 }],
      },
    };
    assertEquals(
      new Ajv().validate(jsonSchema.input({ target: "draft-07" }), written),
      true,
    );
    assertEquals(validate(written), {
      value: { root: { kind: "list", items: [{ kind: "leaf", id: 1 }] } },
    });
  });
});
