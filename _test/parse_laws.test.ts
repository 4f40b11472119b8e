import {
  assertResultsPass,
  forAll,
  GUARDS,
  SOURCES,
  VALUES,
} from "./support/laws.ts";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Predicate, validate } from "@proven/is";
import { tryParse } from "@proven/is/parse";
import { Dice } from "./support/dice.ts";
import { Cases, isDeclaredPart } from "./support/random_parsing.ts";

type Guard = Predicate<unknown>;

describe("the laws of parse", () => {
  for (const [options, spell] of SOURCES) {
    const from = options.from ?? "values";

    it(`1: the result passes the guard, and parses to itself, from ${from}`, () => {
      forAll(
        { defaults: true, wholes: true, onCall() {} },
        (guard, json, each) => {
          const x = spell(json), before = JSON.stringify(x);
          const result = tryParse(x, guard, options);
          assertEquals(JSON.stringify(x), before, "the input");
          assertEquals(result, tryParse(x, each.guard, options), "compiled");
          if (!result.ok) return false;
          assert(guard(result.value), "the result fails the guard");
          assertEquals(tryParse(result.value, guard, options), result);
          return true;
        },
      );
    });

    it(`1: what is converted passes the guard, from ${from}`, () => {
      assertResultsPass(
        { defaults: true, conversions: true, onCall() {} },
        options,
        spell,
      );
    });

    it(`5: a callback runs once for a value, and only on what its guard accepts, from ${from}`, () => {
      let calls: Map<object, string[]> | undefined, count = 0, most = 1;
      function onCall(site: object, value: unknown, passed: Guard): void {
        const told = calls;
        if (!told) return;
        // The guard inside may have callbacks too.
        calls = undefined;
        assert(passed(value), "called on what its guard refuses");
        calls = told;
        const text = JSON.stringify(value) ?? "", texts = told.get(site) ?? [];
        // Only a value with a serial number in it is sure to occur once.
        const earlier = /\d{3}/.test(text)
          ? texts.filter((each) => each === text)
          : [];
        assert(earlier.length < most, "called again on " + text);
        told.set(site, [...texts, text]);
        count++;
      }
      forAll({ onCall }, (guard, x, { size }, { hasJoinedUnion }) => {
        // There a guard is part of each member that is tried.
        most = hasJoinedUnion ? size : 1;
        calls = new Map();
        const { ok } = tryParse(spell(x), guard, options);
        calls = undefined;
        return ok;
      });
      assert(count > GUARDS * VALUES);
    });
  }

  it("2: it accepts exactly the JSON that the guard accepts", () => {
    forAll({}, (guard, x) => {
      assertEquals(tryParse(x, guard).ok, guard(x));
      return guard(x);
    });
  });

  it("3: the result has just the keys that a member which the input fits declares", () => {
    forAll({}, (guard, x, each) => {
      const result = tryParse(x, guard);
      assert(
        !result.ok || isDeclaredPart([each], x, result.value),
        JSON.stringify(result),
      );
      return result.ok;
    });
  });

  it("4: the issues are those of validate", () => {
    forAll({ onCall() {} }, (guard, x) => {
      for (const maxIssues of [1, 2, undefined]) {
        const result = validate(x, guard, { maxIssues });
        if (result.ok) return true;
        assertEquals(tryParse(x, guard, { maxIssues }), result);
      }
      return false;
    });
  });

  it("6: the reads are at most the input times the guard", () => {
    forAll(
      { defaults: true, wholes: true, onCall() {} },
      (guard, json, { size }) => {
        let values = 0, reads = 0;
        const x = JSON.parse(JSON.stringify(json), (_, part) => {
          values++;
          return Object(part) === part
            ? new Proxy(part, { get: (part, key) => (reads++, part[key]) })
            : part;
        });
        reads = 0;
        const { ok } = tryParse(x, guard);
        assert(
          reads <= 8 * values * size,
          `${reads} reads, ${values} values, ${size} guards`,
        );
        return ok;
      },
    );
  });

  it("6: the walk ends at the depth limit, whatever stands around the recursion", () => {
    const endless = (): object => ({
      get a() {
        return reads++, endless();
      },
      get b() {
        return reads++, endless();
      },
    });
    let reads = 0;
    for (let seed = 1; seed <= 20; seed++) {
      const dice = new Dice(seed * 7919), self = is.Lazy((): Guard => guard);
      const node = is.ObjectOf({ a: self, b: as.Optional(self) });
      const other = () => new Cases(dice).any(1).guard;
      const guard = dice.pick<() => Guard>([
        () => is.UnionOf([node, other()]),
        () => is.IntersectionOf([node, is.UnionOf([is.ObjectOf({}), other()])]),
        () => is.Refine(is.NullableOf(node), () => true),
      ])();
      reads = 0;
      const result = tryParse(endless(), guard);
      assertEquals(
        !result.ok && result.issues[0].code,
        "too_deep",
        `seed ${seed}`,
      );
      assert(reads < 10_000, `seed ${seed}: ${reads} reads`);
    }
  });
});
