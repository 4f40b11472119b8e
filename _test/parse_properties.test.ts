import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { inspect } from "node:util";
import { is } from "@proven/is";
import { compile } from "@proven/is/compile";
import { tryParse } from "@proven/is/parse";
import { passes } from "./support/check.ts";
import { hasOnlyDeclared, trials } from "./support/random_shapes.ts";

const RUNS = { seed: 1, numRuns: 600 };

/** Deno's `deepEqual` goes wrong on a set with two equal objects. */
const shown = (x: unknown) => inspect(x, { depth: null, sorted: true });

for (const from of [undefined, "text"] as const) {
  describe(`parse with random guards, from ${from ?? "values"}`, () => {
    it("gives a clean value that passes, stays as it is, and is the same when compiled", () => {
      const seen = { changed: 0, refused: 0 };
      fc.assert(
        fc.property(trials({ text: !!from }), ([each, values]) => {
          const { guard } = each;
          for (const x of values) {
            const before = shown(x),
              result = tryParse(x, guard, { from });
            assertEquals(
              shown(tryParse(x, compile(guard), { from })),
              shown(result),
              "compiled",
            );
            assertEquals(shown(x), before, "the input");
            if (!result.ok) {
              assert(!guard(x), "refuses what the guard accepts");
              assert(result.issues.length > 0);
              seen.refused++;
              continue;
            }
            assert(guard(result.value), "the result fails the guard");
            assert(
              hasOnlyDeclared([each], result.value),
              "an undeclared key is left",
            );
            assertEquals(
              shown(tryParse(result.value, guard, { from })),
              shown(result),
              "parsed again",
            );
            if (shown(result.value) !== before) seen.changed++;
          }
        }),
        RUNS,
      );
      assert(seen.changed > 300 && seen.refused > 200, JSON.stringify(seen));
    });
  });
}

describe("DeepStrictOf with random guards", () => {
  it("accepts what the guard does, unless a key is undeclared", () => {
    const seen = { accepted: 0, undeclared: 0 };
    // As for `StrictOf`, symbols count only where one is declared.
    const minds = (key: PropertyKey, declared: PropertyKey[]) =>
      typeof key === "string" ||
      declared.some((each) => typeof each === "symbol");
    fc.assert(
      fc.property(trials({ joinsObjectsOnly: true }), ([each, values]) => {
        const strict = is.DeepStrictOf(each.guard);
        for (const x of values) {
          const expected = each.guard(x) && hasOnlyDeclared([each], x, minds);
          assertEquals(passes(strict, x), expected);
          if (each.guard(x)) seen[expected ? "accepted" : "undeclared"]++;
        }
      }),
      RUNS,
    );
    assert(seen.accepted > 300 && seen.undeclared > 100, JSON.stringify(seen));
  });
});
