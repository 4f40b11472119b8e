// Generated code must give what the plain readers give, for any value from any source.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, describeGuard, is, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, type Source, tryParse } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";
import { boom } from "./support/check.ts";
import { Dice } from "./support/dice.ts";
import { fix } from "./support/parsed.ts";
import { sourcesDuring } from "./support/patch.ts";
import { Cases, spelled } from "./support/random_parsing.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, UnionOf: U, ArrayOf: A, LiteralOf: L } = is;
const FORM = { from: "form" } as const;
const SOURCES: (Source | undefined)[] = [
  undefined,
  "text",
  "form",
  "env",
  "headers",
];
const ODD_VALUES = [
  ...[{ A: "1" }, Symbol.iterator],
  ...["", " ", "1", "-0", "on", "1,2", "a", " A\r\nb\r\n", "2031-04-03"],
  ...[
    undefined,
    null,
    1,
    -0,
    true,
    [],
    [""],
    ["1"],
    ["0", "1"],
    [undefined],
    {},
  ],
  ...[{ a: "" }, { a: "1" }, { a: null }, { a: undefined }, { a: 1, b: 2 }, {
    "a.b": "1",
  }],
  ...[new File([], ""), new File(["a"], "a"), new Date(0), new Set([1]), boom],
  ...[
    new URLSearchParams("a=1"),
    new URLSearchParams("a=1&a=&b=2"),
    new Array(2),
  ],
];

/** An object that needs a walk, so that `guard` is read by generated readers and not by the entry. */
const besideCallback = (guard: Guard) =>
  O({ rule: as.Optional(is.Refine(is.Unknown, () => true)), v: guard });

/** Keys and their order, which `assertEquals` does not compare. */
const keysIn = (x: unknown): unknown =>
  Object(x) === x
    ? Object.entries(x as object).map(([key, part]) => [key, keysIn(part)])
    : 0;

function assertAgree(guard: Guard, values: unknown[]): void {
  const compiled = compile(guard), name = describeGuard(guard);
  for (const from of SOURCES) {
    for (const x of values) {
      const ours = tryParse(x, compiled, { from }),
        plain = tryParse(x, guard, { from });
      assertEquals(
        [ours, keysIn(ours)],
        [plain, keysIn(plain)],
        `${name} from ${from}`,
      );
    }
  }
  const [ours, plain] = [compiled, guard].map((each) =>
    values.map(toParser(each, { profile: "llm" })["~standard"].validate)
  );
  assertEquals(ours, plain, `${name} for a model`);
}

describe("generated code agrees with the plain readers", () => {
  const one = as.Default(is.Number, 1), isA = O({ a: is.Number });
  const guards: Guard[] = [
    ...[
      is.String,
      is.Number,
      is.Boolean,
      is.Date,
      is.File,
      is.Unknown,
      is.Undefined,
      is.Not(is.Null),
    ],
    ...[
      U([is.Number, is.Boolean]),
      U([is.Number, L("a")]),
      is.NullableOf(is.Port),
    ],
    ...[is.LiteralOneOf([" A\nb\n", "a"]), is.LiteralOneOf(["a", 1])],
    ...[
      one,
      as.Default(is.Number, -0),
      as.Default(A(is.Number), [1]),
      as.Default(is.Number, () => 2),
    ],
    ...[
      as.Optional(is.Number),
      as.ExactOptional(is.String),
      U([as.Optional(isA), is.Null]),
    ],
    ...[
      as.Trimmed(is.NonEmptyString),
      as.Optional(as.LowerCased(is.String)),
      as.Trimmed(is.Number),
    ],
    ...[
      as.FromText(is.Number),
      as.FromText(as.Optional(is.Date)),
      as.Split(A(is.Number)),
    ],
    ...[
      as.Trimmed(U([is.String, A(is.String)])),
      U([is.Null, as.Trimmed(is.NonEmptyString)]),
    ],
    ...[
      isA,
      O({ a: one }),
      O({ a: as.Optional(is.String) }),
      is.StrictOf(isA),
      is.NullableOf(isA),
    ],
    ...[
      is.Refine(isA, ({ a }) => a > 1),
      is.IntersectionOf([isA, O({ b: one })]),
      U([isA, O({ b: one })]),
    ],
    ...[
      is.RecordOf(is.Number),
      is.RecordOf(one),
      is.RecordOf(as.Optional(is.Number), L("a")),
    ],
    ...[
      A(is.Number),
      A(as.Optional(is.Number)),
      A(one),
      A(is.String, { minLength: 1, maxLength: 1 }),
    ],
    ...[
      is.TupleOf([is.Number, one]),
      is.ParametersOf([is.String, as.Optional(is.Number)]),
      is.SetOf(is.Number),
    ],
  ];
  for (const guard of guards) {
    it(`on odd values for ${describeGuard(guard)}, in each kind of place`, () => {
      assertAgree(guard, ODD_VALUES);
      const inField = [{}, ...ODD_VALUES.map((v) => ({ v }))];
      assertAgree(O({ v: guard }), inField);
      assertAgree(besideCallback(guard), inField);
      assertAgree(
        besideCallback(A(guard)),
        ODD_VALUES.flatMap((v) => [{ v: [v] }, { v: [boom, v, v] }]),
      );
    });
  }

  it("on random guards and values", () => {
    for (let seed = 1; seed <= 150; seed++) {
      const dice = new Dice(seed * 7919),
        onCall = seed % 3 ? undefined : () => {};
      const { guard, value } = new Cases(dice, {
        defaults: true,
        conversions: true,
        onCall,
      }).any(2);
      const values = dice.list(3, 3, value).flatMap((
        x,
      ) => [x, spelled(x ?? null)]);
      assertAgree(guard, values);
      assertAgree(besideCallback(guard), values.map((v) => ({ v })));
    }
  });

  it("on the entries of a form", () => {
    const fields = {
      a: as.Optional(is.Number),
      tags: A(is.String),
      on: is.Boolean,
      group: O({ b: as.Optional(is.Number) }),
    };
    const queries = [
      ...[
        "",
        "a=1&z=1",
        "a=1&a=2",
        "tags=x",
        "tags=x&tags=y&tags=z",
        "on=0&on=1",
      ],
      ...["tags[]=x", "group.b=1", "z.b=1", "__proto__=1"],
    ].map((query) => new URLSearchParams(query));
    const records = queries.map((query) => Object.fromEntries(query));
    const others = [new Headers({ A: "1" }), {
      [Symbol.toStringTag]: "FormData",
      a: "1",
    }];
    for (
      const guard of [
        O(fields),
        is.StrictOf(O(fields)),
        is.NullableOf(O(fields)),
        is.RecordOf(is.String),
      ]
    ) {
      assertAgree(guard, [...queries, ...records, ...others]);
    }
  });

  it("on many tags, fields and optional keys", () => {
    const names = Array.from({ length: 60 }, (_, i) => "k" + i);
    const members = names.map((name) => O({ kind: L(name), [name]: one }));
    const tagged = [...names, "other", undefined].map((kind) => ({
      kind,
      k1: "2",
      k2: 3,
    }));
    assertAgree(U(members), tagged);
    assertAgree(besideCallback(U(members)), tagged.map((v) => ({ v })));
    const wide = is.StrictOf(
      O(Object.fromEntries(
        names.map((name, i) => [name, i % 2 ? as.Optional(isA) : one]),
      )),
    );
    assertAgree(wide, [{}, { k59: { a: 1 }, k3: { a: 2 } }, { k59: {} }, {
      z: 1,
    }, new URLSearchParams("k58=2")]);
  });

  it("on which member of a union keeps the most and changes the least", () => {
    const pair = (guard: Guard) => is.TupleOf([guard]);
    const unions: [Guard[], unknown][] = [
      [[pair(O({})), pair(isA)], [{ a: 1 }]],
      [[pair(as.Trimmed(is.String)), pair(is.String)], [" a"]],
      [[pair(one), pair(is.Undefined)], [undefined]],
      [[pair(is.Number), pair(is.String)], ["1"]],
      [[pair(as.Optional(is.Number)), pair(is.Null)], [null]],
    ];
    for (const [members, x] of unions) assertAgree(U(members), [x]);
  });

  it("on inherited keys, and on records that require or convert theirs", () => {
    const guards: Guard[] = [
      O({ a: is.Number, toString: as.Optional(is.Function) }),
      is.RequiredOf(is.RecordOf(one, is.LiteralOneOf(["a", "b"]))),
      is.RecordOf(is.Number, as.LowerCased(is.String)),
      is.LooseOf(isA, is.String),
      is.IntersectionOf([is.StrictOf(O({ a: is.Number })), O({ b: one })]),
    ];
    for (const guard of guards) {
      assertAgree(guard, [{ a: 1 }, { A: 1 }, { a: 1, b: "" }]);
    }
  });

  it("on a record with a symbol, or with the key __proto__", () => {
    const values = [
      { [Symbol.iterator]: "" },
      JSON.parse('{"__proto__":{"a":1,"z":1}}'),
    ];
    assertAgree(is.RecordOf(isA), values);
    assertAgree(is.RecordOf(is.Unknown, is.String), values);
  });
});

describe("generated code", () => {
  /** Whether a getter at `key` is read by generated code alone, and only once. */
  function isReadByCode(
    guard: Guard,
    around: (x: object) => unknown,
    from?: Source,
  ): boolean {
    const stacks: string[] = [];
    const x = {
      get a() {
        stacks.push(new Error().stack!.split("\n")[2]);
        return from ? "1" : 1;
      },
    };
    parse(around(x), compile(guard), { from });
    return stacks.length === 1 && /\bf\d+\b/.test(stacks[0]);
  }
  const isA = O({ a: is.Number });
  const cases: [Guard, (x: object) => unknown, Source?][] = [
    [isA, (x) => x],
    [isA, (x) => x, "form"],
    [A(isA), (x) => [x]],
    [is.TupleOf([is.String, isA]), (x) => ["", x]],
    [is.RecordOf(isA), (x) => ({ x })],
    [is.NullableOf(isA), (x) => x],
    [U([O({ k: L(1), v: isA }), O({ k: L(2) })]), (v) => ({ k: 1, v })],
    [is.IntersectionOf([isA, O({ b: as.Default(is.Number, 1) })]), (x) => x],
    [as.FromText(isA), (x) => x],
    [is.Refine(isA, () => true), (x) => x],
    [besideCallback(A(isA)), (x) => ({ v: [x] })],
    [
      fix((self) => O({ v: isA, next: as.Optional(self) })),
      (v) => ({ v: { a: 1 }, next: { v } }),
    ],
  ];
  for (const [guard, around, from] of cases) {
    it(`reads a good ${describeGuard(guard)} from ${from ?? "values"}`, () =>
      assert(isReadByCode(guard, around, from)));
  }

  const one = as.Default(is.Number, 1), tree = fix((self) => A(self));
  const usual: [Guard, unknown, Source?][] = [
    [is.StrictOf(isA), { a: 1 }],
    [
      O({
        a: one,
        b: as.Optional(is.Null),
        c: as.Optional(is.Null),
        d: as.Optional(is.Null),
      }),
      { d: null },
    ],
    [A(is.Number, { minLength: 1, maxLength: 1 }), [1]],
    [is.TupleOf([is.Number, one]), [1, undefined]],
    [is.RecordOf(one, L("a")), { a: undefined }],
    [U([is.Null, A(isA), O({ k: L(1) }), O({ k: L(2) })]), { k: 2 }],
    [U([is.Null, as.Trimmed(is.String)]), " a"],
    [as.Split(A(is.Number)), "1,2"],
    [as.Split(A(is.Number)), [1]],
    [tree, [[[]]]],
    [is.Number, "1", "form"],
    [one, "", "form"],
    [is.Boolean, undefined, "form"],
    [U([is.Number, L("all")]), "1", "form"],
    [is.LiteralOneOf(["a\nb", "c"]), "a\r\nb", "form"],
    [is.File, new File(["a"], "a"), "form"],
    [A(is.Number), "1,2", "env"],
  ];
  for (const [guard, v, from] of usual) {
    it(`needs no reader for a usual ${describeGuard(guard)} from ${from ?? "values"}`, () => {
      const compiled = compile(O({ first: is.Null, v: guard, last: is.Null }));
      // Straight code that gives up leaves the first field to be read again.
      function readsWith(last: unknown): number {
        let reads = 0;
        const x = {
          get first() {
            return reads++, null;
          },
          ...v !== undefined && { v },
          last,
        };
        assertEquals(tryParse(x, compiled, { from }).ok, last === null);
        return reads;
      }
      assertEquals([readsWith(null), readsWith(1)], [1, 2]);
    });
  }

  it("lists the entries of a good form once", () => {
    let listings = 0;
    const form = new URLSearchParams("a=1&tags=x&tags=y&other=1");
    form[Symbol.iterator] = () => (listings++, form.entries());
    const guard = compile(
      is.Refine(O({ a: is.Number, tags: A(is.String) }), () => true),
    );
    assertEquals([parse(form, guard, FORM), listings], [{
      a: 1,
      tags: ["x", "y"],
    }, 1]);
  });

  it("calls a test once, and lets out what it throws", () => {
    let calls = 0;
    const isBig = is.Refine(isA, ({ a }) => (calls++, a ? a > 1 : boom()));
    const guards: [Guard, (x: object) => unknown][] = [
      [isBig, (x) => x],
      [O({ v: isBig, w: is.Null }), (v) => ({ v })],
      [A(is.NullableOf(isBig)), (x) => [x, undefined]],
    ];
    for (const [guard, around] of guards) {
      calls = 0;
      assert(!tryParse(around({ a: 1 }), compile(guard)).ok);
      assertEquals(calls, 1);
      assertThrows(
        () => tryParse(around({ a: 0 }), compile(guard)),
        Error,
        "boom",
      );
    }
  });

  it("shares no default between results", () => {
    const guard = compile(O({ tags: as.Default(A(A(is.String)), [["a"]]) }));
    parse({}, guard).tags[0].push("b");
    assertEquals(parse({}, guard), { tags: [["a"]] });
  });

  it("leaves room on the stack for a wide recursive object", () => {
    const fields = Array.from(
      { length: 3000 },
      (_, i) => ["k" + i, as.Optional(is.Number)],
    );
    for (const rule of [is.Unknown, is.Refine(is.Unknown, () => true)]) {
      const guard = fix((self) =>
        O({ ...Object.fromEntries(fields), rule, next: as.Optional(self) })
      );
      let x = {};
      for (let i = 0; i < 40; i++) x = { next: x };
      assert(tryParse(x, compile(guard)).ok);
    }
  });

  it("makes no default that is not needed, which shared parts can make huge", () => {
    let group: Guard = is.Boolean, section: Guard = as.Default(is.Number, 1);
    for (let i = 0; i < 40; i++) {
      group = O({ a: group, b: group });
      if (i < 12) {
        section = as.Default(O({ a: section, b: section }), {} as never);
      }
    }
    assertEquals(
      parse({}, compile(O({ group: as.Optional(group) })), FORM),
      {},
    );
    assertEquals(parse({}, compile(O({ section }))), parse({}, O({ section })));
  });

  it("is not written for each new path through a Lazy that builds its guard afresh", () => {
    const tree = (): Guard =>
      O({ l: as.Optional(is.Lazy(tree)), r: as.Optional(is.Lazy(tree)) });
    const guard = compile(tree());
    const path = (turns: string) =>
      [...turns].reduce((inner, key) => ({ [key]: inner }), {});
    parse({}, guard);
    const x = path("lrrlrlllrrlrlrrrllrl");
    assertEquals(sourcesDuring(() => assertEquals(parse(x, guard), x)), []);
  });
});
