// Inputs on which a wrong value or a wrong issue is easy to give.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Predicate, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { tryParse } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";
import { fix, parsed, refusals, refused } from "./support/parsed.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, UnionOf: U, ArrayOf: A, LiteralOf: L } = is;
const FORM = { from: "form" } as const;

describe("parse", () => {
  it("goes 900 levels deep through an optional, a union, a test, a list and a record", () => {
    const guard = fix((self) =>
      O({
        next: as.Optional(
          is.NullableOf(is.Refine(A(is.RecordOf(self)), () => true)),
        ),
      })
    );
    let x = {};
    for (let i = 0; i < 900; i++) x = { next: [{ a: x }] };
    assert(guard(x));
    assert(tryParse(x, guard).ok && tryParse(x, compile(guard)).ok);
  });

  it("refuses a negative number in text that is too large to be exact", () => {
    assertEquals(
      parsed(is.Number, "-9007199254740991", FORM),
      -9007199254740991,
    );
    assertEquals(refusals(is.Number, "-9007199254740993", FORM), [[
      "invalid_format",
    ]]);
  });

  it("reads each CRLF in a form as a line feed", () => {
    assertEquals(parsed(O({ a: is.String }), { a: "1\r\n2\r\n3\r" }, FORM), {
      a: "1\n2\n3\r",
    });
  });

  it("says that a repeated blank in a unique list is undefined", () => {
    const guard = A(is.Undefined, { uniqueBy: (x) => x });
    assertEquals(
      refused(guard, ["", ""], FORM)[0].received,
      "undefined",
    );
  });

  it("blames the tag that validate does, where two disagree", () => {
    const guard = U([
      O({ kind: as.Optional(L(1)), sub: L("a") }),
      O({ kind: L(2), sub: L("b") }),
    ]);
    const x = { kind: 0, sub: "b" };
    assertEquals<unknown>(
      { ok: false, issues: refused(guard, x) },
      validate(x, guard),
    );
  });

  it("reports the depth limit in the recursive source of a conversion", () => {
    const guard = as.From(is.String, is.JsonValue, (x) => JSON.stringify(x));
    for (const depth of [1001, 20_000]) {
      const x = JSON.parse("[".repeat(depth) + "]".repeat(depth));
      assertEquals(refused(guard, x).map(({ code }) => code), ["too_deep"]);
    }
  });

  it("reports the faults under a conversion of a recursive guard", () => {
    const marks: ((guard: Guard) => Guard)[] = [
      as.Split as never,
      as.FromText,
      as.Trimmed,
      (g) => as.From(g, g, (x) => x),
    ];
    for (const mark of marks) {
      const guard = fix((self) => O({ n: is.Number, k: mark(A(self)) }));
      const issues = refused(guard, { n: 1, k: [{ n: null, k: [] }] });
      assertEquals(issues.map(({ path }) => path), [["k", 0, "n"]]);
    }
  });

  it("requires a key that every object inherits, though a blank or another prototype would pass", () => {
    const guard = O({ constructor: as.Trimmed(is.NonEmptyString) });
    assertEquals(refusals(guard, { constructor: " " }, FORM), [[
      "missing_key",
      "constructor",
    ]]);
    const heir = Object.create(JSON.parse('{"__proto__":1}'));
    assert(!tryParse(heir, O({ ["__proto__"]: is.Number })).ok);
  });

  it("gives a conversion no copy that stands elsewhere in the result", () => {
    const node = is.Lazy(() => isNode);
    const isNode: Guard = O({ n: is.Number, next: as.Optional(node) });
    const spoil = as.From(
      is.Unknown,
      node,
      (x) => Object.assign(x as object, { n: "" }),
    );
    const shared = { n: 1 };
    for (const guard of [O({ a: node, b: spoil }), O({ b: spoil, a: node })]) {
      assertEquals(parsed(guard, { a: shared, b: shared }), {
        a: { n: 1 },
        b: { n: "" },
      });
    }
  });

  it("keeps no null from a model that a strict member of an intersection refuses", () => {
    const guard = is.IntersectionOf([is.StrictOf(O({})), O({ c: is.Null })]);
    assert(
      toParser(guard, { profile: "llm" })["~standard"].validate({ c: null })
        .issues,
    );
  });

  it("reads a list of one blank as null, where a union's conversion finds no value in it", () => {
    const guard = U([is.Null, O({ a: is.String }), as.FromText(is.Date)]);
    assertEquals(parsed(guard, [""]), null);
  });

  it("keeps a symbol as a value", () => {
    const x = { a: Symbol("a"), b: [Symbol("b")], c: { d: Symbol("d") } };
    assertEquals(
      parsed(
        O({ a: is.Symbol, b: A(is.Symbol), c: is.RecordOf(is.Symbol) }),
        x,
      ),
      x,
    );
  });

  it("takes a no-break space for a blank, and no word for a number", () => {
    const guard = O({ a: as.Optional(is.Number) });
    assertEquals(parsed(guard, { a: "\u00a0" }, FORM), {});
    assertEquals(parsed(guard, { a: ".5e-1" }, FORM), { a: 0.05 });
    for (const a of ["Infinity", "\u00a00x1"]) {
      assertEquals(refusals(guard, { a }, FORM), [["invalid_format", "a"]]);
    }
  });

  it("keeps the headers that a record takes, and follows no path in their names", () => {
    const sent = { "X-A": "1", "x.b": "2" };
    assertEquals(parsed(is.RecordOf(is.Number), sent, { from: "headers" }), {
      "X-A": 1,
      "x.b": 2,
    });
  });

  it("reads one object by each of two recursive guards in a row", () => {
    const x = { a: 1, b: 2 };
    const guard = O({
      first: is.Lazy(() => O({ a: is.Number })),
      second: is.Lazy(() => O({ b: is.Number })),
    });
    assertEquals(parsed(guard, { first: x, second: x }), {
      first: { a: 1 },
      second: { b: 2 },
    });
  });

  /** A ring of nodes, of which the first has the value `n`. */
  function ringOf(length: number, n: unknown): object {
    const first = { n, next: {} };
    let last = first;
    for (let i = 1; i < length; i++) last = last.next = { n: i, next: {} };
    return last.next = first;
  }
  const isRing = fix((self) => O({ n: is.Number, next: self }));

  it("closes a cycle of any length within the depth limit", () => {
    for (const length of [1, 2, 31, 33, 500, 990, 1000]) {
      for (const guard of [isRing, compile(isRing)]) {
        const result = tryParse(ringOf(length, 0), guard);
        assert(result.ok, `${length}`);
        let node = result.value;
        for (let i = 0; i < length; i++) {
          node = (node as { next: unknown }).next;
        }
        assert(node === result.value, `${length}`);
      }
    }
  });

  it("reports a fault in a cycle once, whatever the most issues are", () => {
    for (const length of [1, 2, 3, 40]) {
      for (const maxIssues of [2, 3, 5, 100]) {
        assertEquals(refusals(isRing, ringOf(length, ""), { maxIssues }), [[
          "invalid_type",
          "n",
        ]]);
      }
    }
  });

  it("reads no item past the last fault that it has room for", () => {
    let reads = 0;
    const guard = A(is.Refine(is.Unknown, () => !++reads));
    refused(guard, [1, 2, 3, 4], { maxIssues: 2 });
    // Twice for the plain guard, and twice for the compiled one.
    assertEquals(reads, 4);
  });

  it("holds a list to the bounds of a second member of an intersection", () => {
    const guard = is.IntersectionOf([
      A(is.Number),
      A(is.Number, { maxLength: 1 }),
    ]);
    assertEquals(refusals(guard, [1, 2]), [["invalid_length"]]);
  });

  it("makes a set of a list of text beside a union of objects", () => {
    const guard = is.IntersectionOf([is.SetOf(is.Number), U([is.Date, O({})])]);
    assertEquals(parsed(guard, ["1"], FORM), new Set([1]));
  });
});
