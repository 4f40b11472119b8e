import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import { accepts, faults, messages, rejects } from "./support/check.ts";
import { parsed } from "./support/parsed.ts";
import { body, closed, NULL, STRING } from "./support/schemas.ts";

const O = is.ObjectOf;
const isUser = O({ id: is.Number, name: is.String });
const more = { id: is.String, boss: is.Null };
const admin = { id: "a", name: "Ada", boss: null };

describe("is.ExtendOf", () => {
  it("adds and replaces fields, given either way", () => {
    for (
      const guard of [
        is.ExtendOf(isUser, more),
        is.ExtendOf(isUser, is.StrictOf(O(more))),
      ]
    ) {
      assertEquals(parsed(guard, { ...admin, other: 1 }), admin);
      assertEquals(faults(guard, { id: 1, name: "" }), [
        ["invalid_type", "id"],
        ["missing_key", "boss"],
      ]);
      assertEquals(Object.keys(guard.predObj), ["id", "name", "boss"]);
    }
    accepts(isUser, { id: 1, name: "" });
  });

  it("stays strict", () => {
    const guard = is.ExtendOf(is.StrictOf(isUser), more);
    assertEquals(faults(guard, { ...admin, other: 1 }), [[
      "unknown_key",
      "other",
    ]]);
    assertEquals(body(guard), closed({ id: STRING, name: STRING, boss: NULL }));
  });

  it("stays loose, and holds no new field to the guard of the rest", () => {
    const guard = is.ExtendOf(is.LooseOf(isUser, is.Boolean), more);
    assertEquals(parsed(guard, { ...admin, other: true }), {
      ...admin,
      other: true,
    });
    rejects(guard, { ...admin, other: 1 });
    accepts(is.PickOf(is.ExtendOf(guard, { level: is.Number }), ["level"]), {
      level: 1,
    });
  });

  it("replaces a field in each member of an intersection", () => {
    const both = is.IntersectionOf([
      O({ name: is.String }),
      is.StrictOf(isUser),
      O({ id: is.Integer }),
    ]);
    accepts(is.ExtendOf(both, more), admin);
    rejects(is.ExtendOf(both, more), { ...admin, other: 1 });
  });

  it("keeps the marks of the object", () => {
    assertEquals(
      messages(is.ExtendOf(as.Message(isUser, "No user"), more), 1),
      ["No user"],
    );
    assertEquals(
      parsed(is.ExtendOf(as.Json(isUser), more), JSON.stringify(admin)),
      admin,
    );
  });

  it("refuses misuse when it is built", () => {
    const extend = is.ExtendOf as (...args: unknown[]) => unknown;
    assertThrows(
      () => extend(is.Refine(isUser, Boolean), more),
      TypeError,
      "ExtendOf: expected an object guard, and not one that is refined",
    );
    const caught = as.Catch(isUser, { id: 0, name: "" });
    for (
      const base of [
        caught,
        as.Json(caught),
        as.From(isUser, isUser, (x) => x),
        as.From(isUser, as.Json(isUser), (x) => x),
        is.IntersectionOf([O({}), caught]),
      ]
    ) {
      assertThrows(
        () => extend(base, more),
        TypeError,
        "would lose the new fields",
      );
    }
    assertThrows(
      () => extend(isUser, { "~standard": {} }),
      TypeError,
      "as.Standard",
    );
    for (const other of [is.String, [], undefined, as.Json(isUser)]) {
      assertThrows(
        () => extend(isUser, other),
        TypeError,
        "ExtendOf: expected fields",
      );
    }
    assertThrows(() => extend(isUser, { a: 1 }), TypeError, "ExtendOf a");
  });
});
