import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Predicate, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { tryParse } from "@proven/is/parse";
import {
  accepts,
  boom,
  faults,
  messages,
  nested,
  rejects,
  revoked,
} from "./support/check.ts";
import { Dice } from "./support/dice.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, ArrayOf: A, UnionOf: U } = is;
const arrays = (depth: number, leaf: unknown = []) =>
  nested(depth, leaf, (inner) => [inner]);
const empties = (length: number) => Array.from({ length }, () => []);
const isLists: Guard = A(is.Lazy(() => isLists));

/** The most times that any one array of `x` is entered, plain or compiled. */
function mostVisits(x: unknown): number {
  const visits = new Map<unknown, number>();
  const plain: Guard = is.IntersectionOf([
    is.Refine(is.Unknown, (x) => !!visits.set(x, (visits.get(x) ?? 0) + 1)),
    A(is.Lazy(() => plain)),
  ]);
  return Math.max(...[plain, compile(plain)].map((guard) => {
    visits.clear();
    assert(guard(x));
    return Math.max(...visits.values());
  }));
}

describe("a recursive guard", () => {
  it("enters each value of a tree once, however wide or deep", () => {
    assertEquals(mostVisits([empties(3000), arrays(900, empties(100))]), 1);
  });

  it("does not start again for a small value that is shared", () => {
    const shared = [[]];
    assertEquals(mostVisits([empties(500), shared, empties(500), shared]), 2);
    assertEquals(mostVisits([...empties(60), shared, shared]), 2);
  });

  it("enters a large shared value a few times at most", () => {
    assertEquals(mostVisits(Array(50).fill(empties(100))), 3);
  });

  it("keeps no verdict on a small value that passed, though it has met a cycle", () => {
    const ring: unknown[] = [];
    ring.push(ring);
    assertEquals(mostVisits([ring, empties(100), ...Array(50).fill([])]), 50);
  });

  it("keeps every verdict for parse, which asks about each part in turn", () => {
    const visitsAt = (depth: number): number => {
      let visits = 0;
      const node: Guard = U([
        O({
          id: is.Refine(is.Number, () => ++visits > 0),
          next: is.Lazy(() => node),
        }),
        O({ end: is.Null }),
      ]);
      assert(
        tryParse(
          nested(depth, { end: null }, (next) => ({ id: 1, next })),
          node,
        ).ok,
      );
      return visits;
    };
    assert(visitsAt(40) < 2.2 * visitsAt(20));
  });

  it("gives the verdict of a naive model on random graphs", () => {
    interface Node {
      ok: boolean;
      all: Node[];
      any: Node[];
      padding: unknown;
    }
    const next = is.Lazy(() => isNode);
    const isNode: Guard = O({
      padding: isLists,
      any: U([is.TupleOf([next, is.Unknown]), is.TupleOf([is.Unknown, next])]),
      all: A(next),
      ok: is.LiteralOf(true),
    });
    const dice = new Dice(1), seen = { true: 0, false: 0 };
    for (let i = 0; i < 150; i++) {
      // The padding makes a pass worth remembering.
      const nodes = dice.list(
        4,
        9,
        (): Node => ({
          ok: !dice.oneIn(5),
          all: [],
          any: [],
          padding: empties(dice.pick([0, 70])),
        }),
      );
      for (const node of nodes) {
        node.all = dice.list(0, 1, () => dice.pick(nodes));
        node.any = dice.list(2, 2, () => dice.pick(nodes));
      }
      let good = nodes;
      for (const _ of nodes) {
        const isGood = (node: Node) => good.includes(node);
        good = good.filter(({ ok, all, any }) =>
          ok && all.every(isGood) && any.some(isGood)
        );
      }
      for (const node of nodes) {
        const wanted = good.includes(node);
        assertEquals([isNode(node), compile(isNode)(node)], [wanted, wanted]);
        seen[`${wanted}`]++;
      }
    }
    assert(Math.min(seen.true, seen.false) > 200, "both verdicts are common");
  });

  it("keeps the passes inside a refused value that no cycle led back to", () => {
    const ring: unknown[] = [], large = empties(100);
    ring.push(ring);
    const refused = Array.from({ length: 20 }, () => [[large, 1]]);
    let visits = 0;
    const counted: Guard = is.Refine(
      A(is.Lazy(() => counted)),
      (x) => (visits += +(x === large), true),
    );
    assert(is.TupleOf([counted, A(is.Not(counted))])([ring, refused]));
    assertEquals(visits, 1);
  });

  it("has an issue for a cycle whose fault is gone when it is explained", () => {
    let calls = 0;
    const guard: Guard = O({
      next: is.Lazy(() => guard),
      id: is.Refine(is.Unknown, () => ++calls > 2),
    });
    const ring: Record<string, unknown> = {};
    ring.next = ring;
    const result = validate(ring, guard);
    assertEquals(!result.ok && result.issues.map(({ path }) => path), [[]]);
  });

  it("does not take a remembered refusal for a failed read", () => {
    const ring: unknown[] = [], refused = [1], list = is.Lazy(() => isLists);
    ring.push(ring);
    rejects(is.Not(list), revoked([]));
    accepts(is.TupleOf([list, is.Not(list), is.Not(list)]), [
      ring,
      refused,
      refused,
    ]);
  });
});

describe("a value that is too deep", () => {
  it("is as deep through two Lazy a level as through one", () => {
    const inner = is.Lazy(() => guard), guard: Guard = A(is.Lazy(() => inner));
    assertEquals([guard(arrays(1000)), guard(arrays(1001))], [true, false]);
  });

  it("says what the limit is", () => {
    assertEquals(messages(is.JsonValue, arrays(1500)), [
      "expected at most 1000 levels of nesting, got array(length 1)",
    ]);
  });

  it("is reported as such in a map's keys and values, and in a union's member", () => {
    const deep = arrays(1500), list = is.Lazy(() => isLists);
    assertEquals(faults(is.MapOf(is.Null, list), new Map([[deep, null]])), [[
      "too_deep",
      0,
    ]]);
    assertEquals(faults(is.MapOf(list), new Map([["a", deep]])), [[
      "too_deep",
      "a",
    ]]);
    assertEquals(faults(U([is.Null, O({ list })]), { list: deep }), [[
      "too_deep",
      "list",
    ]]);
  });

  it("reaches no callback as if it had passed", () => {
    const list = is.Lazy(() => isLists), deep = arrays(1500);
    rejects(is.Refine(list, boom), deep);
    rejects(is.Refine(is.Not(list), boom), deep);
    const shown: unknown[] = [];
    const refined: Guard = is.Refine(
      A(is.Lazy(() => refined)),
      (x) => shown.push(x) > 0,
    );
    assertEquals([refined(deep), refined(arrays(1001, 1)), shown.length], [
      false,
      false,
      0,
    ]);
  });
});

describe("an exception", () => {
  const overflow = (): boolean => !overflow();

  it("from a callback gets out at any depth", () => {
    const guard: Guard = U([
      A(is.Lazy(() => guard)),
      is.Refine(is.Number, boom),
    ]);
    for (const each of [guard, compile(guard)]) {
      assertThrows(() => each(arrays(50, 1)), RangeError, "boom");
    }
  });

  it("from a callback's own endless recursion gets out near the top", () => {
    const guard: Guard = O({
      next: as.Optional(is.Lazy(() => guard)),
      id: is.Refine(is.Number, overflow),
    });
    assertThrows(() => guard({ id: 1, next: { id: 2 } }), RangeError);
  });

  it("from a getter makes JsonValue and EqualTo false, and Not too", () => {
    const x = Object.defineProperty({}, "a", { get: boom, enumerable: true });
    for (const guard of [is.JsonValue, is.EqualTo({ a: 1 })]) {
      rejects(guard, x);
      rejects(is.Not(guard), x);
      accepts(is.TupleOf([U([guard, is.Unknown])]), [x]);
    }
  });
});
