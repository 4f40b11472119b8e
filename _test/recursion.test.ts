import { as, is, type Predicate, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  accepts,
  boom,
  faults,
  issuesOf,
  nested,
  rejects,
  revoked,
} from "./support/check.ts";

type Guard = Predicate<unknown>;

const isNested: Guard = is.Lazy(() =>
  is.UnionOf([is.Number, is.ArrayOf(isNested)])
);
const arrays = (depth: number, leaf: unknown = 1) =>
  nested(depth, leaf, (inner) => [inner]);
const isLink: Guard = is.ObjectOf({
  next: as.Optional(is.Lazy(() => isLink)),
  id: is.Number,
});

/** A number guard that gives up after `budget` calls, so that exponential work fails and does not hang. */
const limited = (budget: number) => (x: unknown): x is number =>
  budget-- > 0 ? typeof x === "number" : boom();

describe("depth", () => {
  it("goes 1,000 levels and no further", () => {
    for (const guard of [isNested, is.JsonValue, is.EqualTo(arrays(1000))]) {
      accepts(guard, arrays(1000));
    }
    assertEquals(faults(isNested, arrays(1001)), [["too_deep"]]);
  });

  it("refuses data nested 100,000 deep, and works again afterwards", () => {
    const chain = nested(100_000, undefined, (next) => ({ next, id: 1 }));
    assertEquals(faults(is.ObjectOf({ list: isLink }), { list: chain }), [[
      "too_deep",
      "list",
      "next",
    ]]);
    assertEquals(faults(is.JsonValue, arrays(100_000)), [["too_deep"]]);
    assertEquals(faults(is.EqualTo(arrays(100_000)), arrays(100_000)), [[
      "too_deep",
    ]]);
    accepts(isLink, { id: 1, next: { id: 2 } });
  });

  it("makes the whole check false, under Not and in a union too", () => {
    const deep = arrays(2000);
    for (
      const guard of [
        is.Not(isNested),
        is.Not(is.Not(isNested)),
        is.UnionOf([isNested, is.Unknown]),
        is.Not(is.JsonValue),
      ]
    ) {
      assertEquals(faults(guard, deep), [["too_deep"]]);
    }
    rejects(is.Not((x): x is unknown => isNested(x)), deep);
  });

  it("gives the exact path of a fault at the very bottom", () => {
    assertEquals(faults(isNested, arrays(1000, "1")), [[
      "invalid_union",
      ...Array(1000).fill(0),
    ]]);
  });

  it("does not throw where the stack ends before the limit", () => {
    const guard: Guard = nested(
      200,
      is.ArrayOf(is.Lazy(() => guard)),
      (inner) => is.Refine(inner as Guard, () => true),
    ) as Guard;
    const result = validate(arrays(100_000), guard);
    assertEquals(!result.ok && result.issues[0].code, "too_deep");
  });
});

describe("cycles", () => {
  function ring(size: number) {
    const links: Record<string, unknown>[] = Array.from(
      { length: size },
      (_, id) => ({ id }),
    );
    links.forEach((link, i) => link.next = links[(i + 1) % size]);
    return links;
  }

  it("pass if they fit", () => {
    accepts(isLink, ring(1)[0], ring(3)[0], ring(1000)[0]);
  });

  it("report a fault once", () => {
    const [first, second] = ring(3);
    first.id = second.id = "1";
    assertEquals(faults(isLink, first), [["invalid_type", "next", "id"], [
      "invalid_type",
      "id",
    ]]);
  });

  it("leave no verdict behind for the next call", () => {
    const [first, second] = ring(100);
    accepts(isLink, first);
    second.id = "1";
    rejects(isLink, first);
  });

  it("are walked once, however many children point back", () => {
    const isNode: Guard = is.ObjectOf({
      id: limited(100_000),
      parent: as.Optional(is.Lazy(() => isNode)),
      children: is.ArrayOf(is.Lazy(() => isNode)),
    });
    const root = { id: 0, children: [] as unknown[] };
    for (let id = 0; id < 2000; id++) {
      root.children.push({ id, parent: root, children: [] });
    }
    accepts(isNode, root);
  });

  it("do not crowd out the real fault", () => {
    const isNode: Guard = is.ObjectOf({
      links: is.ArrayOf(is.Lazy(() => isNode)),
      id: is.Number,
    });
    const root = { links: [] as unknown[], id: "1" };
    for (let id = 0; id < 200; id++) root.links.push({ links: [root], id });
    assertEquals(faults(isNode, root), [["invalid_type", "id"]]);
  });
});

describe("cost", () => {
  it("is linear for 40 levels that each hold the same child twice", () => {
    const guard: Guard = is.UnionOf([
      limited(50_000),
      is.ArrayOf(is.Lazy(() => guard)),
    ]);
    accepts(guard, nested(40, 1, (inner) => [inner, inner]));
    assertEquals(
      issuesOf(guard, nested(40, "1", (inner) => [inner, inner])).length,
      2,
    );
    accepts(is.JsonValue, nested(40, 1, (inner) => [inner, inner]));
    const [a, b] = [0, 0].map(() => nested(40, 1, (inner) => [inner, inner]));
    accepts(is.EqualTo(a), b);
    rejects(is.JsonEqualTo([[1]]), b);
  });

  it("is linear for a recursive union whose members fail late", () => {
    const id = limited(200_000), next = is.Lazy((): Guard => guard);
    const guard = is.UnionOf([
      is.Null,
      is.ObjectOf({ id, next, a: is.Number }),
      is.ObjectOf({ id, next, b: is.Number }),
    ]);
    const chain = (end: unknown) =>
      nested(200, end, (next) => ({ id: 1, next, b: 1 }));
    accepts(guard, chain(null));
    assertEquals(faults(guard, chain(1)), [[
      "invalid_union",
      ...Array(200).fill("next"),
    ]]);
  });

  it("stops at 100 of many failing nodes", () => {
    const guard: Guard = is.UnionOf([
      is.ObjectOf({ id: limited(5000) }),
      is.ArrayOf(is.Lazy(() => guard)),
    ]);
    assertEquals(
      issuesOf(guard, Array.from({ length: 100_000 }, () => ({ id: "1" })))
        .length,
      100,
    );
  });

  it("is linear to explain a fault below a wide and deep value", () => {
    const guard: Guard = is.UnionOf([
      limited(400_000),
      is.ArrayOf(is.Lazy(() => guard)),
    ]);
    assertEquals(
      issuesOf(guard, arrays(500, [...Array(5000).fill(1), "1"])).length,
      1,
    );
  });
});

describe("Lazy", () => {
  it("asks for its guard once, on first use", () => {
    let asked = 0;
    const guard = compile(is.ArrayOf(is.Lazy(() => (asked++, is.Number))));
    assertEquals(asked, 0);
    accepts(guard, [1], [2]);
    assertEquals(asked, 1);
  });

  it("refuses to recurse without entering the value", () => {
    const a: Guard = is.Lazy(() => is.UnionOf([b, is.String]));
    const b: Guard = as.Optional(is.Lazy(() => a));
    for (const guard of [a, b, compile(a)]) {
      assertThrows(() => guard({}), TypeError, "enters the value");
    }
  });

  it("recovers from an exception in a callback", () => {
    const guard: Guard = is.Lazy(() =>
      is.UnionOf([
        is.ArrayOf(guard),
        is.Refine(is.Number, (n) => n > 0 || boom()),
      ])
    );
    const inner = [0], value = arrays(100, inner);
    assertThrows(() => guard(value), RangeError, "boom");
    inner[0] = 1;
    assert(guard(value));
  });

  it("remembers that a refusal came from a failed read", () => {
    const value = arrays(100, revoked());
    rejects(is.UnionOf([isNested, is.Not(isNested)]), value);
  });
});
