import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { tryParse } from "@proven/is/parse";
import { faults } from "./support/check.ts";
import { refusals } from "./support/parsed.ts";

type Guard = Predicate<unknown>;

const O = is.ObjectOf;
const isTrip = O({ name: is.String, from: is.Number, to: is.Number });
const ordered = (guard: Guard) =>
  is.Refine(guard as typeof isTrip, ({ from, to }) => from <= to, {
    needs: ["from", "to"],
    path: ["to"],
  });

describe("a refinement with needs", () => {
  const shapes: Guard[] = [
    isTrip,
    is.StrictOf(isTrip),
    is.LooseOf(isTrip),
    is.IntersectionOf([
      is.PickOf(isTrip, ["name", "from"]),
      is.PickOf(isTrip, ["to"]),
    ]),
  ];
  const guards = shapes.flatMap((shape): Guard[] => [
    ordered(shape),
    is.IntersectionOf([ordered(shape), O({})]),
    is.DeepStrictOf(ordered(shape)),
  ]);

  it("runs once its fields have passed, whatever the others did", () => {
    const expected = [["missing_key", "name"], ["custom", "to"]];
    for (const guard of guards) {
      assertEquals(faults(guard, { from: 2, to: 1 }), expected);
      assertEquals(refusals(guard, { from: 2, to: 1 }), expected);
      assertEquals(
        refusals(guard, { from: "10", to: "9" }, { from: "form" }),
        expected,
      );
    }
  });

  it("does not run where one of them has a fault", () => {
    for (const guard of guards) {
      const x = { name: "", from: 2, to: null };
      assertEquals(faults(guard, x), [["invalid_type", "to"]]);
      assertEquals(refusals(guard, x), [["invalid_type", "to"]]);
    }
  });

  it("runs beside another that has failed", () => {
    const guard = is.RefineBy(
      ordered(isTrip),
      () => [{ path: ["name"], message: "Is taken" }],
      { needs: ["name"] },
    );
    const x = { name: "", from: 2, to: 1 },
      expected = [["custom", "to"], ["custom", "name"]];
    assertEquals([faults(guard, x), refusals(guard, x)], [expected, expected]);
  });

  it("sees only its fields, each converted once", () => {
    let seen: unknown[] = [];
    const cents = as.Mapped(is.Number, (n) => (seen.push(n), n * 100));
    const object = O({
      a: is.Null,
      price: cents,
      note: as.Optional(is.Email),
      b: is.Null,
    });
    for (const shape of [object, is.LooseOf(object), as.FromText(object)]) {
      const guard = is.Refine(
        shape as typeof object,
        (fields) => seen.push(fields) > 0,
        { needs: ["price", "note"] },
      );
      for (const each of [guard, compile(guard)]) {
        for (const a of ["", "x"]) {
          seen = [];
          tryParse({ a, price: "2", note: "", b: "" }, each, { from: "form" });
          assertEquals(seen, [2, { price: 200 }]);
        }
      }
    }
  });

  it("does not take the fields of a source for those of the result", () => {
    const guard = ordered(
      as.From(isTrip, isTrip, (trip) => ({ ...trip, to: 9 })),
    );
    assertEquals(refusals(guard, { from: 2, to: 1 }), [[
      "missing_key",
      "name",
    ]]);
  });

  it("is not asked for by the index that reduce gives", () => {
    const finders = [() => [], () => [{ message: "No" }]];
    assertEquals(faults(finders.reduce<Guard>(is.RefineBy, is.Null), null), [[
      "custom",
    ]]);
  });

  it("refuses misuse when it is built", () => {
    assertThrows(
      () => ordered(is.String),
      TypeError,
      "an object guard, for the option needs",
    );
    assertThrows(
      () => ordered(O({ from: is.Number })),
      TypeError,
      "a declared key in place of to",
    );
    assertThrows(
      () => is.RefineBy(isTrip, () => [], { needs: "to" as never }),
      TypeError,
      "a list of keys",
    );
  });
});
