import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { getMetadata, is, type Predicate } from "@proven/is";
import * as root from "@proven/is";
import * as asEntry from "@proven/is/as";
import * as isEntry from "@proven/is/is";
import { SAMPLES } from "./catalogue/samples.ts";
import { namesIn, TABLE } from "./catalogue/table.ts";
import { faults, issuesOf, messages, passes } from "./support/check.ts";

const guards = (Object.entries(is) as [string, Predicate<unknown>][]).filter((
  [, member],
) => getMetadata(member));

describe("the table", () => {
  it("has a row for every ready-made guard, and no other", () => {
    assertEquals(
      Object.keys(TABLE).sort(),
      guards.map(([name]) => name).sort(),
    );
  });

  for (const [name, guard] of guards) {
    it(`is.${name} accepts exactly its row`, () => {
      const row = namesIn(TABLE[name]);
      const accepted = Object.keys(SAMPLES).filter((sample) =>
        passes(guard, SAMPLES[sample])
      );
      assertEquals({
        extra: accepted.filter((each) => !row.includes(each)),
        missing: row.filter((each) => !accepted.includes(each)),
      }, { extra: [], missing: [] });
    });
  }
});

describe("the catalogue", () => {
  it("tells a wrong type from a wrong format or a broken bound", () => {
    assertEquals(
      [
        faults(is.Email, 1),
        faults(is.Email, "a"),
        faults(is.Port, "1"),
        faults(is.Port, -1),
        faults(is.Integer, 0.5),
        faults(is.NonEmptyArray, []),
      ].flat(2),
      [
        "invalid_type",
        "invalid_format",
        "invalid_type",
        "out_of_range",
        "invalid_value",
        "invalid_length",
      ],
    );
    assertEquals(messages(is.NonNegativeInteger, -1), [
      "expected non-negative integer, got number",
    ]);
  });

  it("words every refusal", () => {
    for (const [, guard] of guards) {
      for (
        const { message } of [null, "?", -0.5].flatMap((x) =>
          issuesOf(guard, x)
        )
      ) assertMatch(message, /^expected \S.*, got \S/);
    }
  });

  it("names each guard as it is exported", () => {
    for (const [name, guard] of guards) {
      assertEquals(
        [getMetadata(guard)!.kind, guard.name].map((text) =>
          text.toLowerCase()
        ),
        [name.toLowerCase(), "is" + name.toLowerCase()],
      );
    }
  });

  it("gives each member a flat name, at the root and at its own entry point", () => {
    for (
      const [prefix, members, entry] of [["is", is, isEntry], [
        "as",
        root.as,
        asEntry,
      ]] as const
    ) {
      const flat = Object.keys(root).filter((name) =>
        new RegExp(`^${prefix}[A-Z]`).test(name)
      );
      assertEquals(
        flat.sort(),
        Object.keys(members).map((name) => prefix + name).sort(),
      );
      for (const [name, member] of Object.entries(members)) {
        assert(
          [
            Reflect.get(root, prefix + name),
            Reflect.get(entry, prefix + name),
            Reflect.get(entry, name),
          ].every((each) => each === member),
          name,
        );
      }
    }
  });

  it("answers false where the runtime lacks the class", () => {
    for (
      const [name, guard, sample] of [[
        "SharedArrayBuffer",
        is.SharedArrayBuffer,
        SAMPLES.shared,
      ], ["Blob", is.Blob, SAMPLES.blob]] as const
    ) {
      const saved = Object.getOwnPropertyDescriptor(globalThis, name)!;
      try {
        Reflect.deleteProperty(globalThis, name);
        assertEquals([guard(sample), is.Not(guard as Predicate<unknown>)({})], [
          false,
          true,
        ]);
      } finally {
        Object.defineProperty(globalThis, name, saved);
      }
    }
  });
});
