import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Predicate, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { nested } from "./support/check.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, ArrayOf: A, UnionOf: U, LiteralOf: L } = is;
const strict = (fields: Record<string, Guard>): Guard =>
  O(fields, { strict: true });
const times = <T>(length: number, make: (i: number) => T): T[] =>
  Array.from({ length }, (_, i) => make(i));

/** A guard for numbers, and how often it has been called. */
function counter() {
  const count = {
    calls: 0,
    guard: (x: unknown): x is number => {
      // Exponential work then fails, and does not hang.
      assert(++count.calls < 1e5, "too many calls");
      return typeof x === "number";
    },
  };
  return count;
}

describe("the keys of a wide object are not listed once for each of 50", () => {
  const own = (i: number) => ({ ["own" + i]: as.Optional(is.Number) });
  const MEMBERS: Record<string, (i: number) => Guard> = {
    "objects": (i) => O({ ["own" + i]: is.Number }),
    "strict objects": (i) => strict({ ["own" + i]: is.Number }),
    "strict objects of optional fields": (i) => strict(own(i)),
    "objects that hold it": (i) => O({ inner: strict(own(i)) }),
    "objects that hold it and a wider one": (i) =>
      O({ wider: O(own(i)), inner: strict(own(i)) }),
    "objects that hold it in a union": (i) =>
      O({ inner: U([strict(own(i)), strict(own(-i))]) }),
    "objects that hold it in a list": (i) => O({ list: A(strict(own(i))) }),
    "objects with one tag": (i) => strict({ tag: L("a"), ...own(i) }),
    "unions": (i) => U([strict(own(i)), strict(own(-i))]),
    "compiled objects": (i) => compile(strict(own(i))),
    "Lazy objects": (i) => is.Lazy(() => strict(own(i))),
  };

  for (const [name, member] of Object.entries(MEMBERS)) {
    it(name, () => {
      let listings = 0;
      const wide = (width: number, more?: object): object =>
        new Proxy({
          ...Object.fromEntries(times(width, (i) => ["k" + i, i])),
          ...more,
        }, {
          ownKeys(target) {
            listings++;
            return Reflect.ownKeys(target);
          },
        });
      const inner = wide(200);
      const x = wide(200, { tag: "a", inner, list: [inner], wider: wide(300) });
      const plain = U(times(50, member));
      for (const guard of [plain, compile(plain)]) {
        listings = 0;
        assertEquals(guard(x), false);
        assert(listings <= 2, `${listings} listings to check`);
        assertEquals(validate(x, guard).ok, false);
        assert(listings <= 7, `${listings} listings to explain`);
      }
    });
  }

  it("strict objects that first try a wider one", () => {
    let listings = 0;
    const wide = (width: number) =>
      Object.fromEntries(times(width, (i) => ["k" + i, i]));
    const inner = new Proxy(wide(200), {
      ownKeys: (x) => (listings++, Reflect.ownKeys(x)),
    });
    const plain = U(
      times(
        50,
        (i) => O({ wider: is.RecordOf(is.Number), inner: strict(own(i)) }),
      ),
    );
    const x = { wider: wide(300), inner };
    assertEquals([plain(x), compile(plain)(x), listings], [false, false, 2]);
  });
});

describe("a union tries only the member that is selected by", () => {
  const TAGGED: Record<string, (first: Guard, i: number) => Guard> = {
    "a tag": (first, i) => O({ first, tag: L(i) }),
    "an optional tag": (first, i) => O({ first, tag: as.Optional(L(i)) }),
    "a refined tag": (first, i) =>
      O({ first, tag: is.Refine(L(i), () => true) }),
    "a Lazy tag": (first, i) => O({ first, tag: is.Lazy(() => L(i)) }),
    "a union of tags": (first, i) => O({ first, tag: U([L(i), L(`${i}`)]) }),
    "an intersection of tags": (first, i) =>
      O({ first, tag: is.IntersectionOf([is.Number, L(i)]) }),
    "a tag in a Lazy": (first, i) => is.Lazy(() => O({ first, tag: L(i) })),
    "a tag that an intersection narrows": (first, i) =>
      is.IntersectionOf([
        O({ first, tag: is.LiteralOneOf([i, 19]) }),
        O({ tag: L(i) }),
      ]),
    "two tags": (first, i) => O({ first, high: L(i >> 2), low: L(i & 3) }),
  };
  for (const [name, member] of Object.entries(TAGGED)) {
    it(name, () => {
      const count = counter(),
        plain = U(times(20, (i) => member(count.guard, i)));
      const x = { first: 1, tag: 19, high: 4, low: 3 };
      assertEquals([plain(x), compile(plain)(x), count.calls], [true, true, 2]);
    });
  }
});

describe("explaining", () => {
  it("is not exponential in the depth of unions inside unions", () => {
    const count = counter();
    const guard = nested(
      30,
      count.guard,
      (inner) => U([O({ a: inner as Guard }), O({ b: is.Null })]),
    );
    const result = validate(nested(30, "", (a) => ({ a })), guard as Guard);
    assertEquals(!result.ok && result.issues[0].path, Array(30).fill("a"));
  });

  it("is linear in the depth of a recursive union", () => {
    const callsAt = (depth: number): number => {
      const count = counter(), next = is.Lazy(() => guard);
      const guard: Guard = U([
        O({ n: count.guard, a: next }),
        O({ n: count.guard, b: next }),
      ]);
      const result = validate(nested(depth, 1, (a) => ({ n: 1, a })), guard);
      assertEquals(!result.ok && result.issues[0].path.length, depth);
      return count.calls;
    };
    assert(callsAt(200) < 2.2 * callsAt(100));
  });

  it("compares only so many wrong items of a list", () => {
    const count = counter(), guard = U([A(count.guard), A(O({}))]);
    assertEquals(validate(Array(1e6), guard).ok, false);
    assert(count.calls < 25_000, `${count.calls} calls`);
  });
});

describe("an object guard", () => {
  it("does not walk the indexes of a typed array", () => {
    let listings = 0;
    // A `for...in` lists the prototypes' keys along with the indexes.
    const prototype = new Proxy({}, { ownKeys: () => (listings++, []) });
    const guard = O({ 0: is.Number });
    assertEquals([
      guard(Object.setPrototypeOf(new Uint8Array(2), prototype)),
      listings,
    ], [true, 0]);
  });
});

describe("a URL with an international host", () => {
  it("of over 1,024 characters is refused unasked", () => {
    const original = URL;
    let asked = 0;
    globalThis.URL = new Proxy(original, {
      construct: (target, args: [string]) => (asked++, new target(...args)),
      get: (target, key) => (asked++, Reflect.get(target, key)),
    });
    try {
      const url = (labels: number) =>
        `https://${"xn--bcher-kva.".repeat(labels)}de`;
      assertEquals([is.UrlString(url(74)), asked], [false, 0]);
      assert(is.UrlString(url(2)) && asked > 0);
    } finally {
      globalThis.URL = original;
    }
  });
});
