import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Validator } from "@seriousme/openapi-schema-validator";
import fc from "fast-check";
import { as, is } from "@proven/is";
import { toJsonSchema, toOpenApiComponents } from "@proven/is/schema";
import { nested } from "../support/check.ts";
import { READY_MADE } from "../support/formats.ts";
import { untypedTrials } from "../support/marked_guards.ts";
import type { Guard, Schema } from "../support/schemas.ts";

const NEAREST = { unrepresentable: "nearest" } as const;
const VALID = { valid: true };
const validator = new Validator();

function verdictOn(
  openapi: string,
  schemas: Record<string, Schema>,
  schema: Schema = {},
) {
  const content = { "application/json": { schema } };
  return validator.validate(JSON.parse(JSON.stringify({
    openapi,
    info: { title: "Test", version: "1" },
    paths: {
      "/": { get: { responses: { 200: { description: "OK", content } } } },
    },
    components: { schemas },
  })));
}

const isLarge = is.ObjectOf(
  Object.fromEntries(
    Array.from(
      { length: 200 },
      (_, i) => ["k" + i, is.NullableOf(is.Positive)],
    ),
  ),
);
const isTwice = is.ObjectOf({ a: isLarge, b: isLarge });
const isComment: Guard = as.Described(
  is.ObjectOf({
    author: as.Described(is.Email, {
      id: "Email",
      examples: ["a@b.co"],
      deprecated: true,
    }),
    replies: as.Default(is.ArrayOf(is.Lazy(() => isComment)), []),
    parent: is.NullableOf(
      as.Described(is.Lazy(() => isComment), "What it answers"),
    ),
  }),
  "A comment",
);
const random = Object.fromEntries(
  fc.sample(untypedTrials, { seed: 11, numRuns: 200 }).map((
    [{ guard }],
    i,
  ) => ["Random" + i, guard]),
);
const readyMade = Object.fromEntries(
  READY_MADE.map(([name, guard]) => [name.replaceAll(" ", "_"), guard]),
);

describe("an OpenAPI validator", () => {
  it("refuses another dialect and a dangling reference, so it would tell", async () => {
    assertEquals((await verdictOn("3.0.3", {}, { type: "null" })).valid, false);
    assertEquals(
      (await verdictOn("3.0.3", {}, { $ref: "#/definitions/def1" })).valid,
      false,
    );
  });

  it("takes schemas by themselves, even with a large guard used twice", async () => {
    const target = "openapi-3.0";
    assertEquals(
      await verdictOn("3.0.3", {}, toJsonSchema(isTwice, { target })),
      VALID,
    );
    const all = is.ObjectOf({ ...readyMade, ...random, isComment });
    assertEquals(
      await verdictOn("3.0.3", {}, toJsonSchema(all, { target, ...NEAREST })),
      VALID,
    );
  });

  for (
    const [version, target] of [["3.0.3", "openapi-3.0"], [
      "3.1.0",
      "draft-2020-12",
    ]] as const
  ) {
    it(`takes components that recur or are shared, in ${version}`, async () => {
      const Shared = nested(
        40,
        is.String,
        (inner) => is.ObjectOf({ a: inner as Guard, b: inner as Guard }),
      ) as Guard;
      const schemas = toOpenApiComponents({
        Comment: isComment,
        Twice: isTwice,
        Shared,
      }, { target });
      assertEquals(
        await verdictOn(version, schemas, {
          $ref: "#/components/schemas/Comment",
        }),
        VALID,
      );
    });

    it(`takes every ready-made guard and random ones as components, in ${version}`, async () => {
      for (const guards of [readyMade, random]) {
        assertEquals(
          await verdictOn(
            version,
            toOpenApiComponents(guards, { target, ...NEAREST }),
          ),
          VALID,
        );
      }
    });
  }
});
