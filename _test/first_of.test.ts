import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import { issuesOf } from "./support/check.ts";
import { made, parsed, refusals } from "./support/parsed.ts";
import { body } from "./support/schemas.ts";

const O = is.ObjectOf;
const few = O({ a: is.Number }), many = O({ a: is.Number, b: is.Number });
const both = { a: 1, b: 2 };

describe("is.FirstOf", () => {
  it("drops no key of a default or a fallback, which is finished", () => {
    const guard = is.FirstOf([few, many]);
    assertEquals(parsed(as.Default(guard, both), undefined), both);
    assertEquals(parsed(as.Catch(guard, both), "bad"), both);
  });

  it("takes a later default where an earlier source refuses an absent value", () => {
    const a = is.FirstOf([as.Json(is.Unknown), as.Default(is.Number, 1)]);
    assertEquals(parsed(O({ a }), {}), { a: 1 });
  });

  it("takes the first member that passes, where is.UnionOf takes the one that keeps most", () => {
    assertEquals(parsed(is.FirstOf([few, many]), both), { a: 1 });
    assertEquals(parsed(is.UnionOf([few, many]), both), both);
    assertEquals(parsed(is.FirstOf([few, is.Unknown]), both), { a: 1 });
  });

  it("lets no later member keep a value that an earlier one converts", () => {
    const guard = is.FirstOf([as.Trimmed(is.String), is.String]);
    assertEquals(parsed(O({ a: is.NullableOf(guard) }), { a: " a " }), {
      a: "a",
    });
  });

  it("keeps its order among members with and without a tag", () => {
    const tagged = (kind: string) =>
      O({ kind: is.LiteralOf(kind), a: is.Number });
    assertEquals(
      parsed(is.FirstOf([few, tagged("p"), tagged("q")]), { kind: "q", a: 1 }),
      { a: 1 },
    );
  });

  it("has each member read text by itself", () => {
    const from = "text";
    assertEquals(parsed(is.FirstOf([is.Integer, is.String]), "5", { from }), 5);
    const beside = is.IntersectionOf([
      is.FirstOf([is.Integer, is.String]),
      is.Defined,
    ]);
    assertEquals(parsed(beside, "5", { from }), 5);
    assertEquals(
      parsed(is.FirstOf([is.Boolean, is.Integer]), "1", { from }),
      true,
    );
    assertEquals(
      parsed(is.FirstOf([is.ArrayOf(is.String), is.String]), "a", { from }),
      ["a"],
    );
    assertEquals(refusals(is.FirstOf([is.Port, is.Null]), "99999", { from }), [[
      "out_of_range",
    ]]);
  });

  it("takes a later default only if no earlier member allows absence", () => {
    const defaulted = as.Default(is.Number, 1);
    assertEquals(parsed(O({ a: is.FirstOf([is.String, defaulted]) }), {}), {
      a: 1,
    });
    assertEquals(
      parsed(O({ a: is.FirstOf([as.Optional(is.String), defaulted]) }), {}),
      {},
    );
  });

  it("keeps its order in an intersection, and when it is made strict", () => {
    const first = is.FirstOf([few, many]), c = O({ c: is.Number });
    const x = { ...both, c: 3 };
    assertEquals(parsed(is.IntersectionOf([first, c]), x), { a: 1, c: 3 });
    assertEquals(
      parsed(is.IntersectionOf([first, is.UnionOf([c, O({ d: is.Null })])]), x),
      { a: 1, c: 3 },
    );
    assertEquals(
      made(is.DeepStrictOf(is.FirstOf([as.Mapped(few, () => 0), few])), {
        a: 1,
      }),
      0,
    );
  });

  it("has the verdicts, issues and schema of is.UnionOf", () => {
    const members = [few, is.String];
    for (const x of [both, "", { a: "" }, 1]) {
      assertEquals(
        issuesOf(is.FirstOf(members), x),
        issuesOf(is.UnionOf(members), x),
      );
    }
    assertEquals(body(is.FirstOf(members)), body(is.UnionOf(members)));
    assertThrows(
      () => is.FirstOf(few as never),
      TypeError,
      "FirstOf: expected an array of guards",
    );
  });
});
