import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, describeGuard, is, type Predicate, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { tryParse } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";
import { Dice } from "./support/dice.ts";
import {
  assertResultsPass,
  forAll,
  GUARDS,
  SOURCES,
  VALUES,
} from "./support/laws.ts";
import { FAILS, Models } from "./support/transform_model.ts";

type Guard = Predicate<unknown>;

const ALL = {
  defaults: true,
  conversions: true,
  transforms: true,
  onCall() {},
};

const valueOf = (result: { ok: boolean; value?: unknown }) =>
  result.ok ? result.value : FAILS;

/** Builds one guard for each, as a new one would need a new plan. */
function once<T>(build: (guard: Guard) => T): (guard: Guard) => T {
  const built = new WeakMap<Guard, T>();
  return (guard) => {
    if (!built.has(guard)) built.set(guard, build(guard));
    return built.get(guard)!;
  };
}

describe("parse, beside a model of transforms", () => {
  it("gives the same value, and runs each conversion once for a value", () => {
    const seen = { passed: 0, failed: 0, calls: 0 };
    for (let seed = 1; seed <= 2 * GUARDS; seed++) {
      const models = new Models(new Dice(seed * 7919));
      const { guard, value, model } = models.any(1 + seed % 4);
      for (let i = 0; i < VALUES; i++) {
        const json = JSON.stringify(value() ?? null);
        const about = `seed ${seed}: ${describeGuard(guard)} on ${json}`;
        models.calls = [];
        const expected = model(JSON.parse(json)), allowed = models.calls;
        for (const each of [guard, compile(guard)]) {
          models.calls = [];
          const x = JSON.parse(json), result = tryParse(x, each);
          assertEquals(valueOf(result), expected, about);
          assertEquals(JSON.stringify(x), json, about);
          // To word a refusal, members that the model has passed over may be read too.
          const others = result.ok ? [] : new Set(models.calls);
          const left = [
            ...allowed,
            ...[...others].filter((call) => !allowed.includes(call)),
          ];
          for (
            const call of models.calls.filter((call) => /\d{3}/.test(call))
          ) {
            assert(left.includes(call), `${about}\ncalled again: ${call}`);
            left.splice(left.indexOf(call), 1);
            seen.calls++;
          }
          seen[result.ok ? "passed" : "failed"]++;
        }
      }
    }
    assert(Math.min(...Object.values(seen)) > 4 * GUARDS, JSON.stringify(seen));
  });
});

describe("the laws of transforms", () => {
  for (const [options, spell] of SOURCES) {
    const from = options.from ?? "values";
    /** Makes the function that says what a marked guard gives for `x` as a field, where sources have most rules. */
    const inField = (mark: (guard: Guard) => Guard) => {
      const objectOf = once((guard) => is.ObjectOf({ v: mark(guard) }));
      return (guard: Guard, x: unknown) =>
        valueOf(
          tryParse(spell(x === null ? {} : { v: x }), objectOf(guard), options),
        );
    };
    const unmarked = inField((guard) => guard);

    it(`the result passes the guard, from ${from}`, () => {
      assertResultsPass({ ...ALL, wholes: true }, options, spell);
    });

    it(`parse asks no guard for a verdict that has none, from ${from}`, () => {
      forAll({ ...ALL, parseOnly: true }, (guard, json, each) => {
        const result = tryParse(spell(json), guard, options);
        assertEquals(result, tryParse(spell(json), each.guard, options));
        return result.ok;
      });
    });

    it(`as.Mapped gets just what its source would give, from ${from}`, () => {
      const boxed = inField((guard) => as.Mapped(guard, (value) => [value]));
      forAll(ALL, (guard, x) => {
        const expected = unmarked(guard, x) as { v?: unknown } | typeof FAILS;
        assertEquals(
          boxed(guard, x),
          expected === FAILS ? FAILS : { v: [expected.v] },
        );
        return expected !== FAILS;
      });
    });

    it(`is.DeepPatchOf adds no key, and reads a list as its guard does, from ${from}`, () => {
      const partial = inField((guard) =>
        is.ObjectOf({ list: as.Optional(is.ArrayOf(guard)) })
      );
      const patch = once((guard) => {
        const unsent = as.Default(is.Null, null);
        const v = is.ObjectOf({
          list: is.ArrayOf(guard),
          unsent,
          needed: guard,
        });
        return is.DeepPatchOf(is.ObjectOf({ v, unsent }));
      });
      forAll({ ...ALL, parseOnly: true }, (guard, x) => {
        const v = { list: [x] }, sent = spell({ v });
        // A form has no name for an empty container.
        if (!Object.keys(sent as object).length) return false;
        const expected = partial(guard, v);
        assertEquals(valueOf(tryParse(sent, patch(guard), options)), expected);
        return expected !== FAILS;
      });
    });

    it(`as.Catch changes only what its guard would refuse, from ${from}`, () => {
      let calls = 0;
      const caught = inField((guard) =>
        as.Catch(guard, () => (calls++, FAILS))
      );
      forAll(ALL, (guard, x) => {
        calls = 0;
        const expected = unmarked(guard, x), value = caught(guard, x);
        if (expected === FAILS) assert(calls, "no fallback was made");
        else assertEquals([value, calls], [expected, 0]);
        return expected !== FAILS;
      });
    });
  }

  it("as.From changes nothing that its own source has finished", () => {
    const guardsFor = once((v) => {
      const row = is.ObjectOf({ v }), rows = is.ArrayOf(row);
      const loose = is.LooseOf(as.From(row, row, (x) => x));
      return [
        rows,
        is.ArrayOf(loose),
        as.From(rows, rows, (list) => [...list]),
      ];
    });
    // Marks that read text do run again, and a union of those may then choose anew.
    forAll({ ...ALL, conversions: false, parseOnly: true }, (guard, v) => {
      const [expected, ...others] = guardsFor(guard).map((each) =>
        valueOf(tryParse([{ v }], each))
      );
      assertEquals(others, [expected, expected]);
      return expected !== FAILS;
    });
  });

  it("with needs, the issues are those of validate", () => {
    const refined = once((inner) => {
      const object = is.ObjectOf({ a: inner, b: inner, c: is.Null });
      return [object, is.LooseOf(object)].map((whole) =>
        is.RefineBy(
          is.Refine(whole, () => false, { needs: ["a"], path: ["a"] }),
          () => [{ message: "No" }],
          { needs: ["b"] },
        )
      );
    });
    forAll({ onCall() {} }, (inner, x) => {
      const sent = { a: x, b: [structuredClone(x)], c: 1 };
      for (const guard of refined(inner)) {
        for (const maxIssues of [2, undefined]) {
          assertEquals(
            tryParse(sent, guard, { maxIssues }),
            validate(sent, guard, { maxIssues }),
          );
        }
      }
      return inner(x);
    });
  });

  it("each has an input schema and an output schema", () => {
    const parserFor = once((guard) => {
      const standard = toParser(guard)["~standard"],
        { input, output } = standard.jsonSchema;
      const options = { target: "draft-2020-12" };
      assert(input(options).$schema && output(options).$schema);
      return standard;
    });
    forAll(
      { ...ALL, parseOnly: true },
      (guard, x) => !parserFor(guard).validate(x).issues,
    );
  });
});
