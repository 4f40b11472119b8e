import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  as,
  describeGuard,
  is,
  type ObjectGuard,
  type Predicate,
} from "@proven/is";
import { parse, tryParse } from "@proven/is/parse";
import { nested } from "./support/check.ts";
import { fix, made, parsed, refusals, refused } from "./support/parsed.ts";

type Guard = Predicate<unknown>;

const O = is.ObjectOf, A = is.ArrayOf;
const isCents = as.Mapped(is.Number, (dollars) => dollars * 100, is.Integer);
const cents = as.Mapped(is.Number, (dollars) => dollars * 100);
const same = (x: unknown) => x;

describe("as.From, where its result holds what its source has finished", () => {
  it("converts a recursive field once a level", () => {
    let calls = 0;
    const list = A(is.Lazy((): Guard => comment));
    const comment = O({
      replies: as.From(list, list, (items) => (calls++, [...items])),
    });
    const thread = nested(
      19,
      { replies: [] },
      (inner) => ({ replies: [inner] }),
    );
    assertEquals(parse(thread, comment), thread);
    assertEquals(calls, 20);
  });

  it("converts no field of a finished object again, from any source", () => {
    const items = A(O({ price: isCents, more: O({ tax: isCents }) }));
    const once = as.From(items, items, (list) => [...list].reverse());
    const guard = as.From(
      items,
      once,
      (list) => [...list, { price: 3, more: list[0].more }],
    );
    const expected = [{ price: 100, more: { tax: 200 } }, {
      price: 300,
      more: { tax: 200 },
    }];
    assertEquals(parsed(guard, [{ price: 1, more: { tax: 2 } }]), expected);
    assertEquals(
      parsed(guard, [{ price: "1", more: { tax: "2" } }], { from: "text" }),
      expected,
    );
  });

  it("converts an object that was added to a finished list", () => {
    const items = A(O({ price: isCents }));
    const guard = as.From(
      items,
      items,
      (list) => (list.push({ price: 2 }), list),
    );
    assertEquals(parsed(guard, [{ price: 1 }]), [{ price: 100 }, {
      price: 200,
    }]);
  });

  it("converts nothing again in a guard that is derived from it", () => {
    const line = O({ price: cents }), once = as.From(line, line, same);
    for (
      const guard of [
        is.StrictOf(once),
        is.DeepStrictOf(once),
        is.LooseOf(once),
        is.PatchOf(once),
        is.RequiredOf(once),
        is.PickOf(once, ["price"]),
        is.IntersectionOf([once, is.NonEmptyObject]),
        is.IntersectionOf([once, O({ price: is.Positive })]),
        as.From(is.StrictOf(line), line, same),
        as.From(line, is.RecordOf(cents), same),
      ]
    ) {
      assertEquals(
        made(guard, { price: 4.5 }),
        { price: 450 },
        describeGuard(guard),
      );
    }
  });

  it("converts just the parts that the source has not", () => {
    const source = O({ a: cents, b: is.Number, c: is.String });
    const result = O({ a: cents, b: cents, c: as.Trimmed(is.String) });
    assertEquals(made(as.From(result, source, same), { a: 1, b: 2, c: " " }), {
      a: 100,
      b: 200,
      c: "",
    });
    const pair = is.TupleOf([cents, is.Number]);
    assertEquals(made(as.From(A(cents), pair, same), [1, 2]), [100, 200]);
  });

  it("converts just those parts between an object and a record, or behind a literal", () => {
    const cases: [Guard, Guard, object, object][] = [
      [is.RecordOf(cents), is.LooseOf(O({ a: is.Number }), cents), {
        a: 1,
        b: 2,
      }, { a: 100, b: 200 }],
      [
        O({ a: is.FirstOf([cents, is.Number]) }),
        O({ a: is.UnionOf([cents, is.Number]) }),
        { a: 1 },
        { a: 100 },
      ],
      [is.RecordOf(cents), O({ a: cents }), { a: 1 }, { a: 100 }],
      [O({ a: is.NullableOf(cents) }), O({ a: cents }), { a: 1 }, { a: 100 }],
      [O({ a: cents }), O({ a: is.NullableOf(cents) }), { a: 1 }, { a: 100 }],
    ];
    for (const [result, source, x, expected] of cases) {
      assertEquals(made(as.From(result, source, same), x), expected);
    }
  });

  it("lets no sent value past a conversion that only the result has", () => {
    const json = as.Json(O({ id: is.Number })),
      rest = is.Refine(A(cents), Boolean);
    refused(
      as.From(is.ExtendOf(json, { price: cents }), is.LooseOf(json), same),
      '{"id":1,"price":"free"}',
    );
    refused(
      as.From(is.TupleOf([], rest), is.TupleOf([is.Unknown], rest), same),
      ["free", 2],
    );
    const line = O({ price: cents });
    const dropping = as.From(
      O({ tax: cents }),
      O({ tax: cents, price: cents }),
      (x) => (delete (x as { price?: number }).price, x),
    );
    assertEquals(
      made(is.IntersectionOf([dropping, line]), { tax: 1, price: 2 }),
      { tax: 100, price: 200 },
    );
  });

  it("converts a key or an item that the function has added", () => {
    const sent = O({ price: as.Optional(cents), old: as.Optional(is.Number) });
    const line = as.From(
      O({ price: cents }),
      sent,
      (x) => (x.price ??= x.old, x),
    );
    for (const x of [{ old: 2 }, { price: 2 }, { price: undefined, old: 2 }]) {
      assertEquals(made(line, x), { price: 200 });
    }
    const list = as.From(A(cents), A(cents), (x) => (x.unshift(1), x));
    assertEquals(made(list, [2, 3]), [100, 200, 300]);
    const filled = as.From(
      A(cents),
      A(is.NullableOf(cents)),
      (x) => x.reverse().fill(1, 1),
    );
    assertEquals(made(filled, [null, 2]), [200, 100]);
    const set = as.From(is.SetOf(cents), is.SetOf(cents), (x) => x.add(1));
    assertEquals(made(set, new Set([2])), new Set([200, 100]));
  });

  it("converts no key, entry or rest again", () => {
    const key = as.Mapped(is.String, (text) => text + "!");
    const cases: [Guard, unknown, unknown][] = [
      [is.RecordOf(cents, key), { a: 1 }, { "a!": 100 }],
      [is.MapOf(cents, key), new Map([["a", 1]]), new Map([["a!", 100]])],
      [is.TupleOf([key], is.Refine(A(cents), Boolean)), ["a", 1], ["a!", 100]],
    ];
    for (const [guard, x, expected] of cases) {
      assertEquals(made(as.From(guard, guard, same), x), expected);
    }
  });

  it("takes no value that the source has let through for a converted one", () => {
    const line = O({ price: cents });
    const guard = as.From(line, is.PartialOf(line), same);
    assertEquals(refusals(guard, {}), [["missing_key", "price"]]);
    refused(guard, { price: undefined });
    refused(as.From(line, O({ price: is.NullableOf(cents) }), same), {
      price: null,
    });
  });

  it("converts no item again that a member, a default or a fallback has made", () => {
    const line = O({ price: cents });
    const doubled = as.Mapped(O({ n: is.Number }), ({ n }) => ({ n: 2 * n }));
    const cases: [Guard, unknown, unknown][] = [
      [is.FirstOf([line, as.Mapped(is.Null, () => ({ price: 1 }))]), null, {
        price: 1,
      }],
      [is.UnionOf([line, O({ price: as.Mapped(is.String, Number) })]), {
        price: "1",
      }, { price: 1 }],
      [as.Default(doubled, { n: 7 }), undefined, { n: 7 }],
      [as.Catch(doubled, { n: 7 }), "bad", { n: 7 }],
    ];
    for (const [item, x, expected] of cases) {
      for (const convert of [same, (list: unknown[]) => [...list]]) {
        assertEquals(made(as.From(A(item), A(item), convert), [x]), [expected]);
      }
    }
  });

  it("takes an object that the function has changed into another member", () => {
    const item = is.UnionOf(
      ["new", "old"].map((kind) =>
        O({ kind: is.LiteralOf(kind), price: cents })
      ),
    );
    const aged = as.From(item, item, (x) => Object.assign(x, { kind: "old" }));
    assertEquals(made(aged, { kind: "new", price: 1 }), {
      kind: "old",
      price: 100,
    });
  });

  it("tidies a string that the function has set", () => {
    const line = O({ price: cents, code: as.LowerCased(is.String) });
    const guard = as.From(line, line, (x) => Object.assign(x, { code: "A" }));
    assertEquals(made(guard, { price: 1, code: "" }), {
      price: 100,
      code: "a",
    });
  });

  it("runs a bounded number of times a level, whatever stands around it", () => {
    const chain = nested(19, {}, (next) => ({ next }));
    const linked = fix((self) => O({ next: as.Optional(self) }));
    let calls = 0;
    const count = (x: unknown) => (calls++, x);
    const arounds: ((node: ObjectGuard<object>) => Guard)[] = [
      (node) => is.PatchOf(as.From(node, node, count)),
      (node) => is.IntersectionOf([as.From(node, node, count), linked]),
      (node) => {
        const from = as.From(is.Unknown, node, count);
        return is.FirstOf([as.Mapped(from, (_, no) => no()), from]);
      },
    ];
    for (const around of arounds) {
      calls = 0;
      parse(chain, fix((self) => around(O({ next: as.Optional(self) }))));
      assert(calls <= 2 * 20, `${calls} calls`);
    }
  });

  it("takes for finished only what the same guard has made", () => {
    const holding = (price: Guard) => O({ a: as.Json(O({ price })) });
    refused(as.From(holding(isCents), holding(is.Number), (x) => x), {
      a: '{"price":2}',
    });
  });

  it("still checks such an object, and drops what was added to it", () => {
    type Node = { n: unknown; kids: Node[]; more?: 1 };
    const treeWith = (change: (node: Node) => void) => {
      const kids = A(is.Lazy((): Guard => tree));
      const tree = O({
        n: isCents,
        kids: as.From(kids, kids, (list) => {
          const [first] = list as Node[];
          if (first?.n === 300) change(first);
          return list;
        }),
      });
      return tree;
    };
    const chain = (...ns: number[]): Node => ({
      n: ns[0],
      kids: ns.length > 1 ? [chain(...ns.slice(1))] : [],
    });
    assertEquals(
      parsed(treeWith((node) => node.more = 1), chain(1, 2, 3)),
      chain(100, 200, 300),
    );
    assertEquals(
      refused(treeWith((node) => node.n = "x"), chain(1, 2, 3))[0].path,
      ["kids", 0, "kids", 0, "n"],
    );
  });

  it("takes linear time in a union with its own result", () => {
    for (const isSelfContained of [false, true]) {
      let reads = 0, calls = 0;
      // A callback would not do, as its answers are remembered.
      const counted = is.InstanceOf(
        class {
          static [Symbol.hasInstance]() {
            return ++reads > 0;
          }
        },
      );
      const self = is.Lazy((): Guard => guard);
      const current: Guard = O({
        next: as.Optional(isSelfContained ? is.Lazy(() => current) : self),
        at: counted,
        v: is.Number,
      });
      const old = O({ next: as.Optional(self), old: is.Number });
      const guard = is.UnionOf([
        current,
        as.From(current, old, ({ next }) => (calls++, { next, at: {}, v: 1 })),
      ]);
      assert(
        tryParse(
          nested(800, undefined, (next) => ({ next, at: {}, old: 1 })),
          guard,
        ).ok,
      );
      assertEquals(calls, 800);
      assert(reads <= 8 * 800, `${reads} reads`);
    }
  });
});
