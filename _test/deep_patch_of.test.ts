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

  it("puts no fallback in the place of an object, as that has keys which were not sent", () => {
    const whole = { zip: "", land: "", main: true };
    for (const home of [isHome, is.NullableOf(isHome), is.Lazy(() => isHome)]) {
      const guard = is.DeepPatchOf(
        O({ home: as.Catch(home as typeof isHome, whole) }),
      );
      assertEquals(parsed(guard, { home: { zip: "1" } }), {
        home: { zip: "1" },
      });
      assertEquals(refusals(guard, { home: { zip: 1 } }), [[
        "invalid_type",
        "home",
        "zip",
      ]]);
    }
    const caught = as.Catch(isHome, whole);
    for (const guard of [caught, is.IntersectionOf([caught, O({})])]) {
      assertEquals(refusals(is.PatchOf(guard), { zip: 1 }), [[
        "invalid_type",
        "zip",
      ]]);
    }
    assertEquals(refusals(is.PatchOf(as.Json(caught)), '{"zip":1}'), [[
      "invalid_type",
      "zip",
    ]]);
  });

  it("patches the one object of a union with a transform of a number", () => {
    const guard = is.DeepPatchOf(
      O({ home: is.UnionOf([as.Mapped(is.Number, String), isHome]) }),
    );
    assertEquals(made(guard, { home: { zip: "1" } }), { home: { zip: "1" } });
  });

  it("reads an object that as.From makes of another whole, and cannot patch one", () => {
    const home = as.From(isHome, is.PartialOf(isHome), (x) => x);
    assertEquals(
      refusals(is.DeepPatchOf(O({ home })), { home: { zip: "1" } }),
      [["missing_key", "home", "main"]],
    );
    assertThrows(() => is.DeepPatchOf(home), TypeError, "patch its source");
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
