import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import fc from "fast-check";
import { as, describeGuard, getMetadata, is, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { toJsonSchema } from "@proven/is/schema";
import { SAMPLES } from "./catalogue/samples.ts";
import { nested } from "./support/check.ts";
import { AWKWARD_KEYS, trials } from "./support/random_guards.ts";

type Guard = Predicate<unknown>;
const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"] as const;
type Target = typeof TARGETS[number];

// Unknown keywords stay errors. `ownProperties` keeps Ajv from reading `constructor` off every object.
const options = {
  strictTypes: false,
  strictTuples: false,
  ownProperties: true,
  multipleOfPrecision: 9,
};
const modern = new Ajv2020(options), older = new Ajv(options);
for (const ajv of [modern, older]) formats.default(ajv);

/** Ajv knows OpenAPI's `nullable`, but not its boolean bounds. */
const withNumericBounds = (schema: unknown) =>
  JSON.parse(
    JSON.stringify(schema).replace(
      /"m(in|ax)imum":([^,]+),"exclusiveM\1imum":true/g,
      '"exclusiveM$1imum":$2',
    ),
  );

function validator(guard: Guard, target: Target) {
  const schema = toJsonSchema(guard, { target });
  return (target === "draft-2020-12" ? modern : older).compile(
    target === "openapi-3.0" ? withNumericBounds(schema) : schema,
  );
}

const body = (guard: Guard, target?: Target) => {
  const { $schema: _, ...rest } = toJsonSchema(guard, { target });
  return rest;
};

const isExportable = (guard: Guard, target?: Target) => {
  try {
    return !!toJsonSchema(guard, { target });
  } catch (error) {
    assert(`${error}`.includes("no exact form"), `${error}`);
    return false;
  }
};

describe("Ajv, given the export, agrees with the guard", () => {
  const random = trials({
    json: true,
    // Ajv skips a property named __proto__.
    keys: AWKWARD_KEYS.filter((key) => key !== "__proto__"),
    leaves: [
      [is.String, "", "a"],
      [is.Number, 0.5],
      [is.Boolean, false],
      [is.Null, null],
      [is.Unknown, 1],
      [is.Port, 80],
      [is.Email, "a@b.co"],
      [is.Truthy, 1],
      [is.LiteralOneOf(["a", 1, null]), "a", 1],
      [is.NumberOf({ gt: 0, max: 1, multipleOf: 0.25 }), 0.25, 0, 1],
      [
        is.StringOf({ minLength: 2, startsWith: "$.", pattern: /\d/ }),
        "$.1",
        "$a1",
      ],
      [is.RecordOf(is.Null, is.LiteralOf("a")), { a: null }, { b: null }],
    ],
  });

  for (const target of TARGETS) {
    it(`on random guards and JSON, for ${target}`, () => {
      let exported = 0;
      fc.assert(
        fc.property(random, fc.jsonValue(), ([{ guard }, values], other) => {
          // Only OpenAPI lacks a form, for mixed tuples.
          if (target === "openapi-3.0" && !isExportable(guard, target)) return;
          const valid = validator(guard, target);
          exported++;
          for (const x of JSON.parse(JSON.stringify([...values, other]))) {
            assertEquals(
              valid(x),
              guard(x),
              `${describeGuard(guard)} on ${JSON.stringify(x)}`,
            );
          }
        }),
        { seed: 4, numRuns: 300 },
      );
      assert(exported > 150);
    });

    it(`on every leaf that has a form, for ${target}`, () => {
      const built = [
        is.InRange(1, 0),
        is.InRange(Infinity, Infinity),
        is.CloseTo(0, 0.5),
        is.HexOf(32),
        is.HttpMethodOf("DELETE"),
        is.HttpStatusOf("4xx"),
        is.KeyOf({ hello: 1, 1: 1 }),
        is.EqualTo({ a: [1] }),
        is.JsonEqualTo([1]),
        is.Like([0]),
        is.UniformTupleOf(1, is.Number),
        is.ParametersOf(
          [as.Optional(is.Number)],
          is.NonEmptyArrayOf(is.Number),
        ),
        is.StringOf({ endsWith: "m", includes: "@", maxLength: 20 }),
        is.StrictOf(
          is.IntersectionOf([
            is.ObjectOf({ a: is.Array }),
            is.ObjectOf({ b: as.Optional(is.Null) }),
          ]),
        ),
      ];
      const leaves = [...Object.values(is) as Guard[], ...built].filter((
        guard,
      ) => getMetadata(guard) && isExportable(guard, target));
      assert(
        leaves.length > 95 && built.every((guard) => leaves.includes(guard)),
      );
      const values = [
        ...Object.values(SAMPLES).filter(is.JsonValue),
        [1, 2],
        "Zg=",
        "Zg==",
        "a@b",
        "a.",
        "2024-01-01 00:00:00Z",
        "00:00:00+01",
        "P1Y1D",
        "urn:uuid:" + SAMPLES.uuid4,
      ];
      for (const guard of leaves) {
        const valid = validator(guard, target);
        for (const x of JSON.parse(JSON.stringify(values))) {
          assertEquals(
            valid(x),
            guard(x),
            `${guard.name} on ${JSON.stringify(x)}`,
          );
        }
      }
    });
  }
});

describe("toJsonSchema", () => {
  it("writes objects", () => {
    const guard = is.StrictOf(
      is.ObjectOf({
        id: is.Port,
        note: as.Optional(is.String),
        any: is.Unknown,
      }),
    );
    assertEquals(toJsonSchema(guard), {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      type: "object",
      properties: {
        id: { type: "integer", minimum: 0, maximum: 65535 },
        note: { type: "string" },
        any: {},
      },
      required: ["id"],
      additionalProperties: false,
    });
    assertEquals(toJsonSchema(compile(guard)), toJsonSchema(guard));
    assertEquals(
      JSON.stringify(body(is.ObjectOf({ ["__proto__"]: is.Null })).properties),
      '{"__proto__":{"type":"null"}}',
    );
  });

  it("speaks OpenAPI 3.0", () => {
    assertEquals(body(is.NullableOf(is.Positive), "openapi-3.0"), {
      type: "number",
      minimum: 0,
      exclusiveMinimum: true,
      nullable: true,
    });
    assertEquals(toJsonSchema(is.LiteralOf("a"), { target: "openapi-3.0" }), {
      type: "string",
      enum: ["a"],
    });
  });

  it("refers to what recurses, or is large and shared", () => {
    const isTree: Guard = is.ArrayOf(is.Lazy(() => isTree));
    assertEquals(body(isTree), { type: "array", items: { $ref: "#" } });
    assertEquals(body(is.ObjectOf({ tree: isTree })).$defs, {
      def1: { type: "array", items: { $ref: "#/$defs/def1" } },
    });
    const shared = nested(
      40,
      is.Null,
      (inner) => is.TupleOf([inner as Guard, inner as Guard]),
    );
    assert(JSON.stringify(body(shared as Guard)).length < 100_000);
    const endless = (): Guard => is.ArrayOf(is.Lazy(endless));
    assertThrows(() => toJsonSchema(endless()), TypeError, "same guard");
  });

  it("names the path of a part with no exact form", () => {
    const parts = [
      is.Date,
      is.Refine(is.String, Boolean),
      (x: unknown): x is 1 => x === 1,
      is.StringOf({ pattern: /a/i }),
      is.LiteralOf(1n),
      is.ArrayOf(is.Null, { uniqueBy: String }),
      is.TupleOf(is.Array, [is.Null]),
      is.HttpUrl,
    ];
    for (const at of parts as Guard[]) {
      const guard = is.ObjectOf({ rows: is.ArrayOf(is.ObjectOf({ at })) });
      assertThrows(() => toJsonSchema(guard), TypeError, " at rows[*].at ");
      assertEquals(toJsonSchema(guard, { unrepresentable: "any" }).properties, {
        rows: {
          type: "array",
          items: { type: "object", properties: { at: {} }, required: ["at"] },
        },
      });
    }
    assertEquals(
      toJsonSchema(is.Not(is.ArrayOf(is.Date)), {
        target: "openapi-3.0",
        unrepresentable: "any",
      }),
      {},
    );
    assertThrows(
      () => toJsonSchema(is.String, { target: "draft-04" as never }),
      TypeError,
      "target",
    );
  });
});
