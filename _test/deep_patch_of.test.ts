import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import { parse } from "@proven/is/parse";
import { fix, fromForm, made, parsed, refusals } from "./support/parsed.ts";
import { body } from "./support/schemas.ts";

const O = is.ObjectOf;
const isHome = O({
  zip: is.String,
  land: as.Default(is.String, "NO"),
  main: is.Boolean,
});

describe("is.DeepPatchOf", () => {
  it("leaves what was not sent absent, in every object on the way", () => {
    for (
      const home of [
        isHome,
        as.Readonly(as.Optional(isHome)),
        as.Default(isHome, { zip: "", main: true }),
        is.NullableOf(isHome),
        is.UnionOf([is.String, is.ArrayOf(isHome), isHome]),
        is.Lazy(() => isHome),
        is.LooseOf(isHome),
        is.IntersectionOf([isHome, O({ zip: is.NonEmptyString })]),
      ]
    ) {
      const guard = is.DeepPatchOf(O({ user: O({ name: is.String, home }) }));
      for (const x of [{}, { user: {} }, { user: { home: { zip: "1" } } }]) {
        assertEquals(parsed(guard, x), x);
      }
      assertEquals(fromForm(guard, "user.home.zip=1"), {
        user: { home: { zip: "1" } },
      });
      assertEquals(refusals(guard, { user: { home: { main: 1 } } }), [[
        "invalid_type",
        "user",
        "home",
        "main",
      ]]);
    }
  });

  it("reads a list, a record, a rule, a transform and a choice of objects whole", () => {
    const sent = { zip: "1", main: true }, whole = { ...sent, land: "NO" };
    const guard = is.DeepPatchOf(O({
      list: is.ArrayOf(isHome),
      record: is.RecordOf(isHome),
      rule: is.Refine(isHome, ({ zip }) => zip.length > 0),
      mapped: as.Mapped(isHome, ({ land }) => land),
      choice: is.UnionOf([isHome, O({ box: is.Number })]),
    }));
    assertEquals(
      made(guard, {
        list: [sent],
        record: { a: sent },
        rule: sent,
        mapped: sent,
        choice: sent,
      }),
      {
        list: [whole],
        record: { a: whole },
        rule: whole,
        mapped: "NO",
        choice: whole,
      },
    );
    assertEquals(refusals(guard, { list: [{ main: true }] }), [[
      "missing_key",
      "list",
      0,
      "zip",
    ]]);
  });

  it("stays strict, and follows a recursive guard", () => {
    const guard = is.DeepPatchOf(
      fix((self) =>
        is.StrictOf(O({ id: is.Number, boss: is.NullableOf(self) }))
      ) as typeof isHome,
    );
    assertEquals(parsed(guard, { boss: { boss: { id: 1 } } }), {
      boss: { boss: { id: 1 } },
    });
    assertEquals(refusals(guard, { boss: { di: 1 } }), [[
      "unknown_key",
      "boss",
      "di",
    ]]);
    assertEquals(Object.keys(body(guard)), [
      "type",
      "properties",
      "additionalProperties",
    ]);
  });

  it("closes a cycle where it refers to itself", () => {
    const guard = fix((self) => is.DeepPatchOf(O({ next: self })));
    const cycle: Record<string, unknown> = {};
    cycle.next = cycle;
    const { next } = parse(cycle, guard) as { next: { next: unknown } };
    assert(guard(cycle) && next.next === next);
  });

  it("takes only an object guard", () => {
    assertThrows(
      () => is.DeepPatchOf(is.ArrayOf(isHome) as never),
      TypeError,
      "DeepPatchOf: expected an object guard",
    );
  });
});
