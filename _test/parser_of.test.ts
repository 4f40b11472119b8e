import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, AssertError, is, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, parserOf } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";
import { plainEnglish } from "@proven/is/wording";
import { sourcesDuring, withFunction } from "./support/patch.ts";

type Guard = Predicate<unknown>;

const newQuery = () =>
  is.ObjectOf({ q: as.Trimmed(is.String), page: as.Default(is.Port, 1) });

for (
  const [name, finish] of [["plain", (g: Guard) => g], [
    "compiled",
    compile,
  ]] as const
) {
  describe(`parserOf with a ${name} guard`, () => {
    const guard = finish(newQuery());

    it("returns the copy that parse would", () => {
      assertEquals(parserOf(guard)({ q: " a ", z: 1 }), { q: "a", page: 1 });
      assertEquals(
        parserOf(guard, { from: "form" })(new URLSearchParams("q=a&page=2")),
        { q: "a", page: 2 },
      );
    });

    it("ignores further arguments, so it can be given to map", () => {
      const parseQuery = parserOf(guard);
      assertEquals([{ q: "a" }].map(parseQuery), [{ q: "a", page: 1 }]);
      const error = assertThrows(
        () => [{ page: -1 }].map(parseQuery),
        AssertError,
      );
      assertEquals(error.issues.length, 2);
    });

    it("throws the error that parse would, with the same options", () => {
      for (
        const options of [{}, { maxIssues: 1 }, { name: "query" }, {
          message: "No",
        }, { wording: plainEnglish }]
      ) {
        const [ours, theirs] = [
          parserOf(guard, options),
          (x: unknown) => parse(x, guard, options),
        ]
          .map((read) => assertThrows(() => read({ page: -1 }), AssertError));
        assertEquals([ours.message, ours.issues], [
          theirs.message,
          theirs.issues,
        ]);
      }
      const error = new RangeError("Mine");
      assertStrictEquals(
        assertThrows(() => parserOf(guard, { error })(1)),
        error,
      );
    });

    it("is the Standard Schema that toParser is, without JSON Schema", () => {
      const options = {
        from: "text",
        maxIssues: 1,
        wording: plainEnglish,
      } as const;
      const { validate, ...others } = parserOf(guard, options)["~standard"];
      assertEquals(others, { version: 1, vendor: "@proven/is" });
      for (const x of [{ q: "a", page: "2" }, { page: "-1" }, undefined]) {
        assertEquals(
          validate(x),
          toParser(guard, options)["~standard"].validate(x),
        );
      }
    });

    it("can be made before a Lazy is ready", () => {
      const parseList = parserOf(finish(is.ArrayOf(is.Lazy(() => isLate))));
      const isLate = newQuery();
      assertEquals(parseList([{ q: "a" }]), [{ q: "a", page: 1 }]);
    });

    it("can be called by its own callback", () => {
      const parseOdd: (x: unknown) => unknown = parserOf(finish(
        is.Refine(is.ObjectOf({ n: is.Number }), ({ n }) => {
          if (n) assertThrows(() => parseOdd({ n: "" }));
          return n % 2 === 1;
        }, "Must be odd"),
      ));
      assertEquals(parseOdd({ n: 1 }), { n: 1 });
      assertThrows(() => parseOdd({ n: 2 }), AssertError, "Must be odd");
    });
  });
}

describe("parserOf", () => {
  it("refuses a wrong guard or option at once", () => {
    assertThrows(() => parserOf(1 as never), TypeError, "parserOf");
    for (
      const options of [{ from: "json" }, { maxIssues: 0 }, { wording: 1 }]
    ) {
      assertThrows(
        () => parserOf(is.String, options as never),
        TypeError,
        "parserOf",
      );
    }
  });

  it("takes a message, or a function that makes the error, as parse does", () => {
    assertThrows(() => parserOf(is.String, "Mine")(1), AssertError, "Mine");
    assertThrows(
      () => parserOf(is.String, () => new RangeError("Mine"))(1),
      RangeError,
      "Mine",
    );
  });

  it("makes no guard, and says so where one is wanted", () => {
    const parser = parserOf(newQuery()) as never;
    const uses = [
      () => is.ArrayOf(parser),
      () => is.ObjectOf({ parser }),
      () => parse({}, parser),
      () => parserOf(parser),
      () => compile(parser),
    ];
    for (const use of uses) assertThrows(use, TypeError, "got a parser");
  });

  it("writes all code for good values and faults at once, and none for a plain guard", () => {
    const isTree: Guard = is.ObjectOf({
      id: is.Refine(is.Number, (n) => n > 0),
      query: as.Optional(newQuery()),
      kids: is.ArrayOf(is.Lazy(() => isTree)),
    });
    const good = { id: 1, kids: [{ id: 2, query: { q: "" }, kids: [] }] };
    const cases: [Guard, unknown][] = [[isTree, good], [newQuery(), { q: "" }]];
    for (const [guard, x] of cases) {
      const compiled = compile(guard);
      let read = parserOf(guard);
      assertEquals(sourcesDuring(() => read(x)), []);
      assert(sourcesDuring(() => read = parserOf(compiled)).length);
      assertEquals(sourcesDuring(() => read(x)), []);
      assertEquals(sourcesDuring(() => assertThrows(() => read({}))), []);
    }
  });

  it("writes its code on first use if a Lazy was not ready before", () => {
    const parseList = parserOf(compile(is.ArrayOf(is.Lazy(() => isLate))));
    const isLate = newQuery();
    assert(sourcesDuring(() => parseList([])).length);
  });

  it("works where its code is too large to be written", () => {
    const guard = compile(newQuery());
    const parseQuery = withFunction(() => {
      throw new RangeError("too large");
    }, () => parserOf(guard));
    assertEquals(parseQuery({ q: " a" }), { q: "a", page: 1 });
  });
});

describe("parse", () => {
  it("takes a frozen guard, and leaves a function of the user's as it is", () => {
    const frozen = Object.freeze(compile(newQuery()));
    assert(sourcesDuring(() => parse({ q: "" }, frozen)).length);
    assertEquals(sourcesDuring(() => parse({ q: "" }, frozen)), []);
    const isOne = (x: unknown): x is 1 => x === 1,
      keys = Reflect.ownKeys(isOne);
    assertEquals([parse(1, isOne), Reflect.ownKeys(isOne)], [1, keys]);
  });
});
