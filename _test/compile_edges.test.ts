import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, getMetadata, is, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse } from "@proven/is/parse";
import { accepts, boom, rejects } from "./support/check.ts";
import { fix, parsed, refusals } from "./support/parsed.ts";
import { sourcesDuring, withFunction, withPatched } from "./support/patch.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, UnionOf: U, IntersectionOf: I, ArrayOf: A, LiteralOf: L } =
  is;

const generatedDuring = (work: () => unknown) => sourcesDuring(work).length;

describe("a compiled guard agrees with the plain one", () => {
  it("on the ends of a tuple", () => {
    const ends = is.TupleOf(A(is.Null), [is.String, is.Number]);
    accepts(ends, ["a", 1], [null, "a", 1]);
    rejects(ends, [1, "a"], ["a", "a"], [null, 1, 1]);
    const parameters = is.ParametersOf([
      is.String,
      as.ExactOptional(is.Number),
    ]);
    accepts(parameters, ["a"], ["a", 1]);
    rejects(parameters, ["a", undefined]);
  });

  it("on guards with no members", () => {
    rejects(O({ v: U([]) }), { v: 1 });
    rejects(O({ v: is.Never }), { v: 1 });
    accepts(O({ v: I([]) }), { v: 1 });
  });

  it("on lengths in code points", () => {
    accepts(O({ v: is.StringOf({ minLength: 2 }) }), { v: "ab" }, {
      v: "😀😀",
    });
    accepts(O({ v: is.StringOf({ minLength: 1, maxLength: 1 }) }), { v: "😀" });
    rejects(O({ v: is.StringOf({ minLength: 2 }) }), { v: "😀" });
  });

  it("in letting a callback's exception out of an object", () => {
    const throwing = is.Refine(is.Unknown, boom);
    const rows: [Guard, unknown][] = [
      [U([is.Null, throwing]), 1],
      [A(is.Number, { uniqueBy: boom }), [1]],
      [is.SetOf(throwing), new Set([1])],
      [U([O({ tag: L("a") }), O({ tag: L("b"), throwing })]), { tag: "b" }],
    ];
    for (const [v, x] of rows) {
      assertThrows(() => compile(O({ v }))({ v: x }), RangeError, "boom");
    }
  });

  it("in refusing a string on which a pattern runs out of stack", () => {
    for (const format of [is.IsoDate, is.IsoDateTime]) {
      const guard = compile(I([format, is.String]));
      assertEquals(
        withPatched(RegExp.prototype, "test", boom, () => guard("a")),
        false,
      );
    }
  });

  it("in asking no callback about a tag that selects no member", () => {
    const guard = U(
      [..."abcdef"].map((end) =>
        O({ tag: I([boom as unknown as Guard, L(end + end)]) })
      ),
    );
    assertEquals([guard({ tag: "ax" }), compile(guard)({ tag: "ax" })], [
      false,
      false,
    ]);
  });

  it("on a Lazy that builds a new guard each time", () => {
    const list = (): Guard => A(is.Lazy(list));
    accepts(list(), [[[]]]);
  });
});

describe("compile", () => {
  it("gives the same guard again, and leaves the plain one as it was", () => {
    const plain = is.InstanceOf(Date), compiled = compile(plain);
    assertStrictEquals(compile(plain), compiled);
    assert(compiled !== plain && compiled(new Date()) && !compiled(1));
    assertEquals(getMetadata(plain)?.kind, "InstanceOf");
    assertThrows(
      () => compile(1 as never),
      TypeError,
      "compile: expected a function",
    );
  });

  it("writes a recursive guard on first use, or at once on workerd", () => {
    const callsAfter = (userAgent?: string) => {
      let calls = 0;
      const guard: Guard = A(is.Lazy(() => (calls++, guard)));
      const compiled = withPatched(
        globalThis,
        "navigator",
        userAgent && { userAgent },
        () => compile(guard),
      );
      return [calls, generatedDuring(() => assert(compiled([[]])))];
    };
    assertEquals([
      callsAfter(),
      callsAfter("Other"),
      callsAfter("Cloudflare-Workers"),
    ], [[0, 1], [0, 1], [1, 0]]);
  });

  it("falls back to the plain guard if the code is too large, but hides no fault of its own", () => {
    const failing = (error: Error) => () => {
      throw error;
    };
    const tooLarge = failing(new RangeError());
    for (const guard of [O({ a: is.Null }), fix((self) => A(self))]) {
      assertStrictEquals(withFunction(tooLarge, () => compile(guard)), guard);
    }
    const rows = compile(A(O({ a: is.Null }))),
      tree = compile(fix((self) => A(self)));
    assertEquals(
      withFunction(
        tooLarge,
        () => [parse([{ a: null, z: 1 }], rows), tree([[]])],
      ),
      [[{ a: null }], true],
    );
    assertThrows(
      () => withFunction(failing(new SyntaxError()), () => compile(O({}))),
      SyntaxError,
    );
    assertEquals(generatedDuring(() => compile(O({}))), 1);
  });
});

describe("parse with a compiled guard", () => {
  it("runs code for each object and array", () => {
    const plain = A(O({ a: is.Null })), guard = compile(plain);
    assertEquals(
      [plain, guard].map((each) => generatedDuring(() => parse([], each))),
      [0, 2],
    );
  });

  it("leaves out each key that may be absent, and keeps the order of the others", () => {
    const fields = [
      is.Unknown,
      is.Falsy,
      is.Not(is.Null),
      I([is.Nullish]),
      is.Refine(is.Unknown, () => true),
    ];
    for (const v of fields) {
      const guard = compile(O({ v, a: is.Number }));
      assertEquals(Object.entries(parse({ a: 1 }, guard)), [["a", 1]]);
      assertEquals(Object.keys(parse({ a: 1, v: undefined }, guard)), [
        "v",
        "a",
      ]);
    }
  });

  it("holds a list to the bounds of each member of an intersection", () => {
    const guard = I([
      A(is.Number, { minLength: 1 }),
      A(is.Port, { maxLength: 1 }),
    ]);
    assertEquals(parsed(guard, [1]), [1]);
    for (const x of [[], [1, 2]]) {
      assertEquals(refusals(guard, x), [["invalid_length"]]);
    }
  });
});
