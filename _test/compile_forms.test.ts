import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, describeGuard, is, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { accepts, boom, faults, issuesOf, rejects } from "./support/check.ts";
import { Dice } from "./support/dice.ts";
import { sourcesDuring } from "./support/patch.ts";
import { randomSample } from "./support/random_forms.ts";

const { ObjectOf: O, UnionOf: U, LiteralOf: L } = is;

describe("a compiled guard agrees with the plain one", () => {
  it("on random guards of every form, and under Not", () => {
    const dice = new Dice(1), seen = { true: 0, false: 0 };
    for (let i = 0; i < 500; i++) {
      const [guard, make] = randomSample(dice, 3), not = is.Not(guard);
      const label = describeGuard(guard);
      for (const x of dice.list(8, 8, make)) {
        assertEquals(compile(guard)(x), guard(x), label);
        assertEquals(compile(not)(x), not(x), "not " + label);
        seen[`${!issuesOf(guard, x).length}`]++;
      }
    }
    assert(Math.min(seen.true, seen.false) > 1000, "both verdicts are common");
  });

  it("on hundreds of tags of every length, and on near misses", () => {
    const dice = new Dice(2), letters = [...'ab"\\\n\0é😀$ ', "\ud800"];
    const tags = [
      ...new Set(
        Array.from(
          { length: 400 },
          (_, i) =>
            dice.list(i % 40, i % 40, () => dice.pick(letters)).join(""),
        ),
      ),
    ];
    const guard = U(tags.map((tag, i) => O({ tag: L(tag), n: L(i) })));
    const compiled = compile(guard);
    tags.forEach((tag, n) => {
      const at = dice.below(tag.length);
      const misses = [
        tag + "a",
        tag.slice(0, at) + "c" + tag.slice(at + 1),
        Object(tag),
        n,
      ];
      for (const each of [guard, compiled]) {
        assert(each({ tag, n }) && !each({ tag, n: n + 1 }), tag);
        assert(!misses.some((tag) => each({ tag, n })), tag);
      }
    });
  });

  it("in trying no member for a tag that selects none", () => {
    const first = is.Refine(is.Unknown, boom);
    const guard = U(
      [..."abcdef"].map((tag) => O({ first, tag: L(tag + tag) })),
    );
    for (const each of [guard, compile(guard)]) {
      assertEquals(each({ tag: "ax" }), false);
      assertThrows(() => each({ tag: "aa" }), RangeError, "boom");
    }
  });

  it("on an entry that cannot be read, at a key that is refused", () => {
    const x = Object.defineProperty({}, "a", { get: boom, enumerable: true });
    rejects(is.Not(is.RecordOf(is.Number, is.Port)), x);
  });

  for (const width of [127, 128, 129, 300]) {
    it(`on each field of an object of ${width}`, () => {
      const kinds = [
        is.Port,
        as.ExactOptional(is.Port),
        is.Refine(is.Port, () => true),
      ];
      const keys = Array.from({ length: width }, (_, i) => "f" + i);
      const fields = Object.fromEntries(
        keys.map((key, i) => [key, kinds[i % 3]]),
      );
      const good = Object.fromEntries(keys.map((key) => [key, 1]));
      const guard = is.ArrayOf(O(fields, { strict: true })),
        compiled = compile(guard);
      accepts(guard, [good]);
      assertEquals(faults(guard, [{ ...good, more: 1 }]), [[
        "unknown_key",
        0,
        "more",
      ]]);
      for (const key of keys) {
        const bad = [{ ...good, [key]: undefined }];
        assertEquals([guard(bad), compiled(bad)], [false, false], key);
      }
    });
  }
});

describe("generated source", () => {
  it("holds no text that could end a string", () => {
    for (
      const odd of ['"', "'", "`", "\\", "\n", "\u2028", "${", "*/", ")", ";"]
    ) {
      const text = `marker${odd}marker`,
        texts = [..."abcde"].map((end) => text + end);
      const fields: Record<string, Predicate<unknown>> = {
        [text]: U(texts.map((tag) => O({ [text]: L(tag) }, { strict: true }))),
        few: U(texts.slice(0, 2).map((tag) => O({ tag: L(tag) }))),
        exact: O({ [text]: as.ExactOptional(is.LiteralOneOf(texts)) }),
        string: is.StringOf({
          startsWith: text,
          endsWith: text,
          includes: text,
        }),
        record: is.RequiredOf(is.RecordOf(is.Null, L(text as "marker"))),
      };
      const good = {
        [text]: { [text]: texts[4] },
        few: { tag: texts[1] },
        exact: { [text]: texts[0] },
        string: text,
        record: { [text]: null },
      };
      const sources = sourcesDuring(() => {
        accepts(O(fields), good);
        rejects(O(fields), { ...good, string: "marker" });
      });
      assert(sources.length && !sources.join().includes("marker"), odd);
    }
  });

  it("is not confused by keys that read like its own code", () => {
    const keys = ["f0", "f1", "c0", "x", "run", "return false", "$1", "// "];
    const inner = O(Object.fromEntries(keys.map((key) => [key, L(key)])));
    const good = Object.fromEntries(keys.map((key) => [key, key]));
    accepts(O({ f0: inner }), { f0: good });
    for (const key of keys) {
      rejects(O({ f0: inner }), { f0: { ...good, [key]: "" } });
    }
  });
});
