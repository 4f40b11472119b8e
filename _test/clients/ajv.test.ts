import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { is } from "@proven/is";
import { toJsonSchema, toParser } from "@proven/is/schema";
import { untypedTrials } from "../support/marked_guards.ts";
import { type Schema, TARGETS } from "../support/schemas.ts";

const options = {
  strictTypes: false,
  strictTuples: false,
  validateFormats: false,
};
const modern = new Ajv2020(options), older = new Ajv(options);

function validatorOf(schema: Schema, target: string) {
  // Ajv knows OpenAPI's `nullable`, but not its boolean bounds.
  const text = JSON.stringify(schema).replace(
    /"minimum":([^,]+),"exclusiveMinimum":true/g,
    '"exclusiveMinimum":$1',
  );
  return (target === "draft-2020-12" ? modern : older).compile(
    JSON.parse(text),
  );
}

describe("Ajv, with formats unchecked", () => {
  for (const target of TARGETS) {
    it(`accepts by a nearest schema all that the guard or parser does, for ${target}`, () => {
      const seen = { accepted: 0, refused: 0 };
      fc.assert(
        fc.property(untypedTrials, ([{ guard }, values]) => {
          const { validate, jsonSchema } = toParser(guard)["~standard"];
          const allows = validatorOf(
            toJsonSchema(guard, { target, unrepresentable: "nearest" }),
            target,
          );
          const allowsInput = validatorOf(jsonSchema.input({ target }), target);
          for (const x of JSON.parse(JSON.stringify(values))) {
            seen[allows(x) ? "accepted" : "refused"]++;
            if (!guard(x)) continue;
            assert(allows(x), JSON.stringify(x));
            assert(validate(x).issues || allowsInput(x), JSON.stringify(x));
          }
        }),
        { seed: 11, numRuns: 300 },
      );
      assert(seen.accepted > 800 && seen.refused > 200, JSON.stringify(seen));
    });
  }

  it("tells a format from other strings under Not", () => {
    const samples = [[is.Email, "a@b.co"], [is.Uri, "a:b"], [
      is.IsoDate,
      "2024-02-29",
    ], [is.Ip, "::1"]] as const;
    for (const [guard, sample] of samples) {
      const allows = modern.compile(toJsonSchema(is.Not(guard)));
      assertEquals([allows(sample), allows("other text"), allows(1)], [
        false,
        true,
        true,
      ]);
    }
  });

  it("reads 10 MB of Base64", () => {
    const allows = modern.compile(toJsonSchema(is.Base64)),
      long = "Zm9v".repeat(2_500_000);
    assertEquals([allows(long), allows(long + "=")], [true, false]);
  });
});
