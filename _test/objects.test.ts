import { as, hasOptional, hasReadonly, is } from "@proven/is";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { accepts, boom, faults, messages, rejects } from "./support/check.ts";

const isPair = is.ObjectOf({ a: is.Number, b: is.String });
const key = Symbol("key");

describe("ObjectOf", () => {
  it("takes keys in any order, extra keys, functions, getters and inherited fields", () => {
    class Pair {
      a = 1;
      get b() {
        return "x";
      }
    }
    accepts(
      isPair,
      { a: 1, b: "x" },
      { b: "x", a: 1 },
      { z: 0, a: 1, b: "x", c: 0 },
      new Pair(),
      Object.create({ a: 1, b: "x" }),
      Object.assign(() => {}, { a: 1, b: "x" }),
      Object.assign(Object.create(null), { a: 1, b: "x" }),
    );
    rejects(isPair, null, "a", Object.assign([], { a: 1, b: "x" }), { a: 1 }, {
      a: 1,
      b: 1,
    }, { b: 1, a: 1 });
  });

  it("reads a missing key as undefined", () => {
    accepts(is.ObjectOf({ a: is.Undefined, b: is.Unknown }), {});
    assertEquals(faults(isPair, { a: undefined }), [["invalid_type", "a"], [
      "missing_key",
      "b",
    ]]);
  });

  it("uses the own keys of its fields, symbols too, as they were when it was built", () => {
    const fields = Object.assign(Object.create({ inherited: is.Never }), {
      [key]: is.String,
    });
    const guard = is.ObjectOf(fields);
    fields.later = is.Never;
    accepts(guard, { [key]: "x" });
    assertEquals(faults(guard, {}), [["missing_key", key]]);
    assertEquals(isPair.predObj, { a: is.Number, b: is.String });
  });

  it("handles own keys named constructor and __proto__", () => {
    const guard = is.ObjectOf({
      constructor: is.String,
      ["__proto__"]: is.Number,
    });
    const value = JSON.parse('{ "constructor": "c", "__proto__": 1 }');
    for (
      const each of [
        guard,
        is.StrictOf(guard),
        is.PartialOf(guard),
        is.PickOf(guard, ["__proto__"]),
        is.StrictOf(is.IntersectionOf([guard, guard])),
      ]
    ) {
      accepts(each, value);
      rejects(each, JSON.parse('{ "constructor": "c", "__proto__": "1" }'));
    }
    assertEquals(faults(is.StrictOf(is.ObjectOf({})), value), [[
      "unknown_key",
      "constructor",
    ], ["unknown_key", "__proto__"]]);
    assertEquals(faults(is.RecordObjectOf(is.String), value), [[
      "invalid_type",
      "__proto__",
    ]]);
  });

  it("needs only its fields to be readable", () => {
    accepts(isPair, new Proxy({ a: 1, b: "x" }, { ownKeys: boom }));
    accepts(
      isPair,
      Object.defineProperty({ a: 1, b: "x" }, "c", {
        get: boom,
        enumerable: true,
      }),
    );
  });
});

describe("StrictOf", () => {
  const isStrict = is.StrictOf(isPair);

  it("refuses own enumerable string keys only", () => {
    accepts(
      isStrict,
      { a: 1, b: "x" },
      { b: "x", a: 1 },
      { a: 1, b: "x", [key]: 1 },
      Object.defineProperty({ a: 1, b: "x" }, "hidden", { value: 1 }),
      Object.assign(Object.create({ inherited: 1 }), { a: 1, b: "x" }),
    );
    assertEquals(messages(isStrict, { a: 1, b: "x", c: undefined }), [
      "c: expected no such key, got undefined",
    ]);
    assertEquals(faults(isStrict, { c: 1, a: "1", b: "x" }), [[
      "invalid_type",
      "a",
    ], ["unknown_key", "c"]]);
  });

  it("is not fooled by an unknown key in place of an optional or inherited one", () => {
    rejects(is.StrictOf(is.PartialOf(isPair)), { a: 1, c: 1 });
    rejects(isStrict, Object.assign(Object.create({ b: "x" }), { a: 1, c: 1 }));
  });

  it("looks at symbols once it declares one", () => {
    const guard = is.StrictOf(is.ObjectOf({ a: is.Number, [key]: is.Number }));
    accepts(guard, { a: 1, [key]: 1 });
    rejects(guard, { a: 1, [key]: 1, [Symbol()]: 1 });
  });

  it("holds for many fields", () => {
    const names = Array.from({ length: 200 }, (_, i) => "k" + i);
    const guard = is.StrictOf(
      is.ObjectOf(Object.fromEntries(names.map((name) => [name, is.Number]))),
    );
    const value = Object.fromEntries(names.map((name) => [name, 1]));
    accepts(guard, value, Object.fromEntries(Object.entries(value).reverse()));
    assertEquals(faults(guard, { ...value, more: 1 }), [[
      "unknown_key",
      "more",
    ]]);
  });
});

describe("reshaping", () => {
  it("picks, omits, and makes partial, required or readonly", () => {
    accepts(is.PickOf(isPair, ["a"]), { a: 1, b: 1 });
    rejects(is.OmitOf(isPair, ["a"]), { a: 1, b: 1 });
    accepts(is.PartialOf(isPair), {}, { b: undefined });
    rejects(is.RequiredOf(is.PartialOf(isPair)), { a: 1 });
    accepts(is.PickOf(is.ReadonlyOf(isPair), ["b"]), { b: "x" });
    rejects(is.PickOf(is.ObjectOf({ 0: is.String }), [0]), {});
  });

  it("keeps a strict guard strict", () => {
    const isStrict = is.StrictOf(isPair);
    for (
      const guard of [
        is.PickOf(isStrict, ["a"]),
        is.OmitOf(is.ReadonlyOf(isStrict), ["b"]),
        is.RequiredOf(is.PickOf(is.PartialOf(isStrict), ["a"])),
      ]
    ) {
      accepts(guard, { a: 1 });
      assertEquals(faults(guard, { a: 1, b: "x" }), [["unknown_key", "b"]]);
    }
  });
});

describe("IntersectionOf", () => {
  const isShared = is.IntersectionOf([
    is.ObjectOf({ id: is.UnionOf([is.String, is.Number]), a: is.Null }),
    is.ObjectOf({ id: is.UnionOf([is.Number, is.Boolean]), b: is.Null }),
  ]);

  it("holds a shared key to both members, however it is reshaped", () => {
    for (
      const guard of [
        isShared,
        is.StrictOf(isShared),
        is.PartialOf(isShared),
        is.PickOf(isShared, ["id"]),
      ]
    ) {
      accepts(guard, { id: 1, a: null, b: null });
      rejects(guard, { id: "1", a: null, b: null }, {
        id: true,
        a: null,
        b: null,
      });
    }
    rejects(isShared.predObj.id, "1", true);
    rejects(is.StrictOf(isShared), { id: 1, a: null, b: null, c: null });
  });

  it("keeps a strict member strict", () => {
    const guard = is.IntersectionOf([
      is.StrictOf(is.ObjectOf({ a: is.Number })),
      is.PartialOf(isPair),
    ]);
    accepts(guard, { a: 1 });
    rejects(guard, { a: 1, b: "x" });
    rejects(is.PartialOf(guard), { b: "x" });
  });

  it("tells each fault once", () => {
    assertEquals(messages(isShared, 1), ["expected object, got number"]);
    assertEquals(faults(isShared, { id: 1 }), [["missing_key", "a"], [
      "missing_key",
      "b",
    ]]);
  });
});

describe("as", () => {
  it("is idempotent, in any order", () => {
    for (
      const both of [
        as.Optional(as.Readonly(is.String)),
        as.Readonly(as.Optional(is.String)),
      ]
    ) {
      assert(hasOptional(both) && hasReadonly(both));
      assertStrictEquals(as.Optional(both), both);
      assertStrictEquals(as.Readonly(both), both);
      assertEquals([
        hasOptional(as.Unoptional(both)),
        hasReadonly(as.Unoptional(both)),
      ], [false, true]);
      assertEquals([
        hasOptional(as.Unreadonly(both)),
        hasReadonly(as.Unreadonly(both)),
      ], [true, false]);
      assertStrictEquals(as.Unreadonly(as.Unoptional(both)), is.String);
      accepts(both, "a", undefined);
      rejects(both, null);
    }
    assertStrictEquals(as.Unoptional(as.Unreadonly(is.String)), is.String);
    assertStrictEquals(is.OptionalOf, as.Optional);
  });

  it("brands in types only", () => {
    assertStrictEquals(as.Brand<"Id">()(is.String), is.String);
  });
});
