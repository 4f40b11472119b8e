import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import { parse } from "@proven/is/parse";
import { accepts, faults, messages, rejects } from "./support/check.ts";
import { parsed, refusals } from "./support/parsed.ts";

const { ObjectOf: O, ArrayOf: A, IntersectionOf: I } = is;

describe("PatchOf", () => {
  const isTask = O({
    title: is.String,
    done: as.Default(is.Boolean, false),
    note: is.NullableOf(as.Default(is.String, "")),
    tags: is.Lazy(() => as.Default(A(is.String), [])),
    place: O({ x: as.Default(is.Number, 0) }),
  });
  const isPatch = is.PatchOf(isTask);

  it("accepts what PartialOf does", () => {
    accepts(isPatch, {}, { done: true }, { title: undefined });
    rejects(isPatch, { done: 1 }, null);
  });

  it("fills in no key that was not sent, from any source", () => {
    for (const from of [undefined, "text", "form", "env", "headers"] as const) {
      assertEquals(parsed(isPatch, { title: "a" }, { from }), { title: "a" });
    }
    for (
      const guard of [
        is.StrictOf(isPatch),
        is.DeepStrictOf(isPatch),
        is.OmitOf(isPatch, ["title"]),
        I([isPatch, O({})]),
      ]
    ) {
      assertEquals(parsed(guard, {}), {});
    }
  });

  it("fills in the defaults within a value that was sent", () => {
    assertEquals(parsed(isPatch, { place: {} }), { place: { x: 0 } });
  });
});

describe("LooseOf", () => {
  const isUser = O({ id: as.Default(is.Number, 1), at: O({}) });
  const guard = is.LooseOf(isUser, as.Trimmed(is.String));

  it("checks the other keys by its rest, and no declared one", () => {
    accepts(guard, { id: 1, at: {}, note: "a" });
    rejects(guard, { id: "1", at: {} }, [], null);
    assertEquals(faults(guard, { id: 1, at: {}, note: 1 }), [[
      "invalid_type",
      "note",
    ]]);
    accepts(is.LooseOf(isUser), { id: 1, at: {}, note: 1 });
  });

  it("has parse keep and read them", () => {
    assertEquals(parsed(guard, { at: { z: 1 }, note: " a" }), {
      id: 1,
      at: {},
      note: "a",
    });
    assertEquals(refusals(guard, { at: {}, note: 1 }), [[
      "invalid_type",
      "note",
    ]]);
    const value = parse(
      JSON.parse('{ "__proto__": { "a": 1 } }'),
      is.LooseOf(O({})),
    );
    assertEquals([Object.keys(value), value.a], [["__proto__"], undefined]);
  });

  it("stays loose when it is derived from, but for keys that are left out", () => {
    assertEquals(parsed(is.PatchOf(guard), { note: "a" }), { note: "a" });
    assertEquals(
      parsed(is.OmitOf(guard, ["id"]), { id: "x", at: {}, note: "a" }),
      { at: {}, note: "a" },
    );
  });

  it("wants an object guard, and a guard as its rest", () => {
    assertThrows(() => is.LooseOf(is.String as never), TypeError, "LooseOf");
    assertThrows(() => is.LooseOf(isUser, 1 as never), TypeError, "LooseOf");
  });
});

describe("RefineBy", () => {
  const isRising = is.RefineBy(
    A(as.FromText(is.Number)),
    (list) =>
      list.flatMap((n, i) =>
        n < list[i - 1] ? [{ path: [i], message: `Below ${list[i - 1]}` }] : []
      ),
  );

  it("passes with no fault, and else lists each at its place", () => {
    accepts(isRising, [], [1, 2]);
    assertEquals(faults(O({ k: isRising }), { k: [3, 2, 1] }), [[
      "custom",
      "k",
      1,
    ], ["custom", "k", 2]]);
    assertEquals(messages(isRising, [3, 2, 1]), ["Below 3", "Below 2"]);
    assertEquals(faults(isRising, [3, 2, "1"]), [["invalid_type", 2]]);
  });

  it("sees the finished value in parse, and keeps to maxIssues", () => {
    assertEquals(parsed(isRising, ["9", "10"]), [9, 10]);
    assertEquals(refusals(isRising, ["3", "2", "1"], { maxIssues: 1 }), [[
      "custom",
      1,
    ]]);
  });

  it("takes a generator, and a fault of the whole", () => {
    const guard = is.RefineBy(is.Number, function* (n) {
      if (n) yield { message: "No" };
    });
    accepts(guard, 0);
    assertEquals(faults(guard, 1), [["custom"]]);
  });

  it("takes nothing but a list of faults for an answer", () => {
    for (
      const answer of [
        Promise.resolve([]),
        true,
        false,
        undefined,
        "",
        ["No"],
        [{ path: "a", message: "No" }],
      ]
    ) {
      const guard = is.RefineBy(is.Any, () => answer as never);
      assertThrows(() => guard(1), TypeError, "RefineBy");
      assertThrows(() => parse(1, guard), TypeError, "RefineBy");
    }
  });

  it("is told beside the faults of other fields, in an intersection", () => {
    const isPair = O({ a: is.Number, b: is.Number });
    const guard = I([
      O({ c: is.Number }),
      is.RefineBy(
        isPair,
        ({ a, b }) => a < b ? [] : [{ path: ["b"], message: "No" }],
      ),
    ]);
    assertEquals(
      refusals(guard, { a: "10", b: "9", c: "x" }, { from: "form" }),
      [["invalid_format", "c"], ["custom", "b"]],
    );
  });
});

describe("a key that was omitted from a loose object", () => {
  it("stays out under DeepStrictOf", () => {
    const loose = is.LooseOf(O({ name: is.String, role: is.String }));
    const guard = is.DeepStrictOf(is.OmitOf(loose, ["role"]));
    assertEquals(parsed(guard, { name: "a", role: "admin", more: 1 }), {
      name: "a",
      more: 1,
    });
  });
});
