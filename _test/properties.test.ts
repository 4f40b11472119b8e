import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { describeGuard, is, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { boom, hostile, issuesOf, revoked } from "./support/check.ts";
import { AWKWARD_KEYS, trials } from "./support/random_guards.ts";

const random = trials({
  keys: [...AWKWARD_KEYS, Symbol("s")],
  leaves: [
    [is.String, "", "secret"],
    [is.Number, 1, 0.5, NaN],
    [is.Boolean, true],
    [is.Null, null],
    [is.Undefined, undefined],
    [is.Unknown, 1, "a"],
    [is.Bigint, 1n],
    [is.Port, 80],
    [is.Email, "a@b.co"],
    [is.LiteralOneOf(['"', "\n", -0, 2n, NaN]), '"', 0, 2n, NaN],
    [is.LiteralOf("${x}"), "${x}"],
    [(x): x is number => x === 7, 7],
  ],
});
const RUNS = { seed: 1, numRuns: 1000 };

describe("random guards", () => {
  it("give the verdict of a naive model: plain, compiled and through validate", () => {
    const seen = { true: 0, false: 0 };
    fc.assert(
      fc.property(random, ([{ guard, model }, values]) => {
        for (const x of values) {
          assertEquals(
            issuesOf(guard, x).length === 0,
            model(x),
            describeGuard(guard),
          );
          seen[`${model(x)}`]++;
        }
      }),
      RUNS,
    );
    assert(Math.min(seen.true, seen.false) > 1000, "both verdicts are common");
  });

  it("give only paths that lead to a real fault, and no data", () => {
    fc.assert(
      fc.property(random, ([{ guard, faultAt }, values]) => {
        for (const x of values) {
          for (const { path, message } of issuesOf(guard, x)) {
            assert(faultAt(x, path), `${describeGuard(guard)}: ${message}`);
            assert(!/secret|\n/.test(message), message);
          }
        }
      }),
      RUNS,
    );
  });

  it("never throw, and agree with their compiled form, when a part cannot be read", () => {
    const traps = [
      revoked(),
      revoked([]),
      hostile(),
      hostile([]),
      Object.defineProperty({}, "a", { get: boom, enumerable: true }),
    ];
    const plant = (x: unknown, trap: unknown, turns: number[]): unknown => {
      const keys = typeof x === "object" && x ? Object.keys(x) : [];
      if (!keys.length || !turns.length) return trap;
      const key = keys[turns[0] % keys.length];
      const value = plant(
        (x as Record<string, unknown>)[key],
        trap,
        turns.slice(1),
      );
      return Object.defineProperty(
        Array.isArray(x) ? [...x] : { ...x as object },
        key,
        { value },
      );
    };
    fc.assert(
      fc.property(
        random,
        fc.nat(traps.length - 1),
        fc.array(fc.nat(), { maxLength: 3 }),
        ([{ guard }, values], i, turns) => {
          for (
            const x of values.map((value) => plant(value, traps[i], turns))
          ) {
            assertEquals(validate(x, guard).ok, compile(guard)(x));
            assertEquals(is.Not(guard)(x), is.Not(compile(guard))(x));
          }
        },
      ),
      RUNS,
    );
  });
});

describe("random graphs", () => {
  interface Node {
    good: boolean;
    all: Node[];
    either: [Node, Node] | null;
  }
  const isLink = is.Lazy((): typeof isNode => isNode);
  const isNode: (x: unknown) => x is unknown = is.ObjectOf({
    all: is.ArrayOf(isLink),
    either: is.UnionOf([
      is.Null,
      is.TupleOf([isLink, is.Unknown]),
      is.TupleOf([is.Unknown, isLink]),
    ]),
    good: is.True,
  });

  it("pass exactly where the greatest fixed point does", () => {
    const links = fc.array(fc.nat(), { maxLength: 2 });
    const shape = fc.record({
      bad: fc.nat(9),
      all: links,
      either: fc.option(fc.tuple(fc.nat(), fc.nat())),
    });
    fc.assert(
      fc.property(
        fc.array(shape, { minLength: 1, maxLength: 30, size: "max" }),
        (shapes) => {
          const nodes = shapes.map(({ bad }): Node => ({
            good: bad > 0,
            all: [],
            either: null,
          }));
          const at = (i: number) => nodes[i % nodes.length];
          shapes.forEach(({ all, either }, i) =>
            Object.assign(nodes[i], {
              all: all.map(at),
              either: either?.map(at) ?? null,
            })
          );
          let fit = nodes.filter((node) => node.good);
          for (const _ of nodes) {
            const fits = (node: Node) => fit.includes(node);
            fit = fit.filter(({ all, either }) =>
              all.every(fits) && (either?.some(fits) ?? true)
            );
          }
          for (const node of nodes.slice(0, 4)) {
            assertEquals(
              issuesOf(isNode, node).length === 0,
              fit.includes(node),
            );
          }
        },
      ),
      { seed: 2, numRuns: 300 },
    );
  });
});
