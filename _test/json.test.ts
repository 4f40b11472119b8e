import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import { toParser } from "@proven/is/schema";
import { accepts, rejects } from "./support/check.ts";
import { fix, fromForm, parsed, refusals, refused } from "./support/parsed.ts";
import { needing, STRING, withoutDialect } from "./support/schemas.ts";

const O = is.ObjectOf;
const isPoint = as.Json(O({ x: is.Number }));

describe("as.Json", () => {
  it("is required in the input schema, though its guard takes anything", () => {
    const guard = O({ a: as.Json(is.Unknown) });
    const { input } = toParser(guard)["~standard"].jsonSchema;
    assertEquals(
      withoutDialect(input({ target: "draft-07" })),
      needing({ a: STRING }),
    );
    assertEquals(refusals(guard, {}), [["missing_key", "a"]]);
  });

  it("parses what a string holds, and as a guard is the guard given", () => {
    assertEquals(parsed(isPoint, '{"x":1,"y":2}'), { x: 1 });
    assertEquals(parsed(as.Json(as.Json(is.Null)), '"null"'), null);
    accepts(isPoint, { x: 1 });
    rejects(isPoint, '{"x":1}');
    assertEquals(refusals(isPoint, { x: 1 }), [["invalid_type"]]);
  });

  it("reads that as JSON and not as text, under any source", () => {
    for (const from of ["text", "form", "env", "headers"] as const) {
      assertEquals(parsed(O({ a: isPoint }), { a: ['{"x":1}'] }, { from }), {
        a: { x: 1 },
      });
      assertEquals(refusals(O({ a: isPoint }), { a: '{"x":"1"}' }, { from }), [[
        "invalid_type",
        "a",
        "x",
      ]]);
      assertEquals(
        parsed(as.Json(is.ArrayOf(is.String)), '["a,b","c"]', { from }),
        ["a,b", "c"],
      );
    }
  });

  it("takes a blank for not given", () => {
    const guard = O({
      a: as.Optional(isPoint),
      b: as.Default(isPoint, { x: 0 }),
    });
    assertEquals(fromForm(guard, "a=&b="), { b: { x: 0 } });
    assertEquals(refusals(O({ a: isPoint }), { a: "" }, { from: "form" }), [[
      "missing_key",
      "a",
    ]]);
  });

  it("makes an issue of broken JSON, which shows none of it", () => {
    const [{ code, message }] = refused(O({ a: isPoint }), { a: "{secret" });
    assertEquals([code, message], [
      "invalid_format",
      "a: expected JSON text, got string(length 7)",
    ]);
    assertEquals(parsed(as.Catch(isPoint, { x: 0 }), "{"), { x: 0 });
  });

  it("finds deep JSON too deep", () => {
    const guard = as.Json(fix((self) => is.ArrayOf(self)));
    assertEquals(
      refused(guard, "[".repeat(5000) + "]".repeat(5000))[0].code,
      "too_deep",
    );
  });

  it("is a string in the input schema", () => {
    const { input } = toParser(O({ a: isPoint }))["~standard"].jsonSchema;
    assertEquals(
      withoutDialect(input({ target: "draft-07" })),
      needing({ a: STRING }),
    );
  });
});
