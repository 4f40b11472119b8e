import { AROUND_G } from "./catalogue/combinators.ts";
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  as,
  describeGuard,
  ensure,
  is,
  maybe,
  type Predicate,
  validate,
} from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, parserOf, tryParse } from "@proven/is/parse";
import {
  toJsonSchema,
  toParser,
  toStandardSchema,
  toValidator,
} from "@proven/is/schema";
import { plainEnglish } from "@proven/is/wording";
import { accepts, boom, faults, nested, rejects } from "./support/check.ts";
import {
  fix,
  fromForm,
  made,
  parsed,
  refusals,
  refused,
} from "./support/parsed.ts";
import {
  body,
  needing,
  NUMBER,
  STRING,
  withoutDialect,
} from "./support/schemas.ts";

type Guard = Predicate<unknown>;

const O = is.ObjectOf, A = is.ArrayOf;
const cents = as.Mapped(is.Number, (dollars) => dollars * 100);
const isCents = as.Mapped(is.Number, (dollars) => dollars * 100, is.Integer);
const inputOf = (guard: Guard) =>
  withoutDialect(
    toParser(guard)["~standard"].jsonSchema.input({ target: "draft-2020-12" }),
  );

describe("as.Mapped", () => {
  it("converts once in every combinator", () => {
    const cases: [Guard, unknown, unknown][] = [
      [as.Mapped(cents, (n) => n + 1), 4.5, 451],
      [is.TupleOf([cents], A(cents)), [1, 2], [100, 200]],
      [is.RecordOf(cents), { a: 1 }, { a: 100 }],
      [is.RecordOf(is.Null, as.Mapped(is.String, (key) => key + "!")), {
        a: null,
      }, { "a!": null }],
      [is.MapOf(cents, cents), new Map([[1, 2]]), new Map([[100, 200]])],
      [is.SetOf(cents), new Set([1]), new Set([100])],
      [is.UnionOf([is.String, cents]), 1, 100],
      [is.Refine(cents, (n) => n === 100), 1, 100],
      [is.Lazy(() => cents), 1, 100],
      [is.LooseOf(O({ a: cents }), cents), { a: 1, b: 2 }, { a: 100, b: 200 }],
      [is.DeepStrictOf(O({ a: cents })), { a: 1 }, { a: 100 }],
      [is.PatchOf(O({ a: cents, b: cents })), { a: 1 }, { a: 100 }],
      [as.Catch(cents, 0), 4.5, 450],
      [as.Trimmed(as.Mapped(is.String, (text) => `<${text}>`)), " a ", "<a>"],
    ];
    for (const [guard, x, expected] of cases) {
      assertEquals(made(guard, x), expected, describeGuard(guard));
    }
  });

  it("skips an absent value, unless its source takes that", () => {
    const guard = O({
      a: as.Optional(cents),
      b: as.Default(cents, 5),
      c: as.Mapped(as.Default(is.Number, 5), (n) => n * 100),
      d: as.Mapped(as.Optional(is.Number), (n) => n ?? "none"),
    });
    assertEquals(made(guard, {}), { b: 5, c: 500, d: "none" });
    assertEquals(fromForm(guard, "a=&b=&c=&d="), { b: 5, c: 500, d: "none" });
    assertEquals(made(is.TupleOf([guard.predObj.c]), []), [500]);
    assertEquals(refusals(O({ a: cents }), {}), [["missing_key", "a"]]);
  });

  it("makes the value of a key that a default or a fallback leaves out", () => {
    let calls = 0;
    const convert = (n: number) => (calls++, n * 100),
      source = as.Default(is.Number, 5);
    for (
      const wait of [
        as.Mapped(source, convert),
        as.Mapped(source, convert, is.Number),
      ] as Guard[]
    ) {
      for (const mark of [as.Default, as.Catch] as typeof as.Default[]) {
        const sectionOf = (given: object) =>
          O({ http: mark(O({ wait }), given as never) });
        assertEquals(made(sectionOf({}), {}), { http: { wait: 500 } });
        assertEquals(made(sectionOf({ wait: 7 }), {}), { http: { wait: 7 } });
      }
    }
    assertEquals(calls, 8);
    assertEquals(
      refusals(as.Default(O({ a: cents }), {} as never), undefined),
      [["missing_key", "a"]],
    );
    assertEquals(
      made(as.Default(O({ a: as.Catch(cents, 1) }), {} as never), undefined),
      { a: 1 },
    );
  });

  it("uses the default of its source in a partial object, and not in a patch", () => {
    const object = O({
      a: as.Mapped(as.Default(is.Number, 5), (n) => n * 100),
    });
    assertEquals(made(is.PartialOf(object), {}), { a: 500 });
    assertEquals(made(is.PatchOf(object), {}), {});
    assertEquals(
      made(
        is.FirstOf([object.predObj.a, as.Default(is.Null, null)]),
        undefined,
      ),
      500,
    );
  });

  it("takes no blank, absent or inherited value for a finished one", () => {
    assertEquals(refusals(O({ a: cents }), { a: "" }, { from: "form" }), [[
      "missing_key",
      "a",
    ]]);
    assertEquals(refusals(O({ constructor: cents }), {}), [[
      "missing_key",
      "constructor",
    ]]);
    assertEquals(
      refusals(O({ a: is.IntersectionOf([cents, is.Unknown]) }), {}),
      [["missing_key", "a"]],
    );
    const optional = parse({}, O({ toString: as.Optional(cents) }));
    assertStrictEquals(optional.toString, undefined);
  });

  it("refuses where no is called, which does not return", () => {
    const strict = as.Mapped(
      is.String,
      (text, no) => (no("Is " + text), boom()),
    );
    assertEquals(
      refused(
        O({ a: strict }),
        { a: "odd" },
        { wording: plainEnglish } as never,
      )[0].message,
      "a: Is odd",
    );
    const swallowing = as.Mapped(is.String, (text, no) => {
      try {
        return text === "inner" ? text : no("First");
      } catch {
        // The same guard, within its own refused call.
        assertEquals(parse("inner", swallowing), "inner");
        return text === "twice" ? no("Second") : text;
      }
    }) as Guard;
    for (const text of ["once", "twice"]) {
      assertEquals(refused(swallowing, text)[0].message, "First");
    }
    assertEquals(made(swallowing, "inner"), "inner");
  });

  it("lets an exception through, after one call", () => {
    let calls = 0;
    const guard = O({ a: as.Mapped(is.String, () => (calls++, boom())) });
    for (const each of [guard, compile(guard)]) {
      assertThrows(() => tryParse({ a: "" }, each), RangeError, "boom");
    }
    assertEquals(calls, 2);
  });

  it("only checks by its result guard", () => {
    const isRow = O({
      a: as.Default(is.Number, 1),
      b: as.Optional(as.Trimmed(is.String)),
    });
    const guard = as.Mapped(is.Unknown, (x) => x as never, isRow),
      row = { a: 2, b: " b ", c: 3 };
    assertStrictEquals(parsed(guard, row), row);
    assertEquals(refusals(guard, {}), [["missing_key", "a"]]);
    assertEquals(
      refusals(
        O({ v: as.Mapped(is.String, Number, as.Default(is.Integer, 1)) }),
        {},
      ),
      [["missing_key", "v"]],
    );
    assertEquals(refusals(isCents, 0.001), faults(is.Integer, 0.1));
    accepts(isCents, 450);
    rejects(isCents, 4.5);
  });

  it("picks a union's member by the tag of its source, and blames that", () => {
    const member = (kind: string) =>
      as.Mapped(O({ n: cents, kind: is.LiteralOf(kind) }), ({ n }) => kind + n);
    const guard = is.UnionOf([member("a"), member("b")]);
    assertEquals(made(guard, { kind: "b", n: 1 }), "b100");
    assertEquals(refusals(guard, { kind: "b", n: "1" }), [[
      "invalid_type",
      "n",
    ]]);
    assertEquals(refusals(guard, { kind: "c", n: 1 }), [[
      "invalid_value",
      "kind",
    ]]);
  });

  it("keeps what it has made in an intersection, beside the others' keys", () => {
    const renamed = as.Mapped(
      O({ first: is.String }),
      ({ first }) => ({ name: first }),
    );
    const guard = is.IntersectionOf([renamed, O({ price: cents })]);
    assertEquals(made(guard, { first: "Ada", price: 1, admin: true }), {
      name: "Ada",
      price: 100,
    });
    assertEquals(fromForm(guard, "first=Ada&price=1"), {
      name: "Ada",
      price: 100,
    });
    assertEquals(refusals(guard, { first: "Ada" }), [["missing_key", "price"]]);
    assertEquals(
      made(is.IntersectionOf([renamed, is.Unknown]), {
        first: "",
        admin: true,
      }),
      { name: "" },
    );
    assertEquals(made(is.IntersectionOf([cents, is.Integer]), 4.5), 450);
    refused(is.IntersectionOf([cents, as.Mapped(is.Number, String)]), 1);
  });

  it("keeps the others' keys and tidied strings at any depth", () => {
    const kept = as.Mapped(
      O({ user: O({ name: is.String, age: is.Number }) }),
      ({ user }) => ({ user: { ...user, age: user.age + 1 } }),
    );
    const other = O({
      user: O({
        name: as.Trimmed(is.String),
        age: is.Number,
        nick: as.Optional(is.String),
      }),
    });
    assertEquals(
      made(is.IntersectionOf([kept, other]), {
        user: { name: " Ada", age: 1, nick: "A", admin: true },
      }),
      { user: { name: "Ada", age: 2, nick: "A" } },
    );
  });

  it("refuses a list of its own to whose items another member would add", () => {
    const sorted = as.Mapped(
      O({ rows: A(O({ a: is.Number })) }),
      ({ rows }) => ({ rows: rows.reverse() }),
    );
    const guard = is.IntersectionOf([
      sorted,
      O({ rows: A(O({ b: as.Optional(is.Number) })) }),
    ]);
    assertEquals(made(guard, { rows: [{ a: 1 }, { a: 2 }] }), {
      rows: [{ a: 2 }, { a: 1 }],
    });
    assertEquals(refusals(guard, { rows: [{ a: 1, b: 1 }, { a: 2 }] }), [[
      "custom",
    ]]);
  });

  it("takes a sorted list whose items have all that another member declares", () => {
    const rows = O({ rows: A(O({ a: is.Number, b: as.Optional(is.Number) })) });
    const sorted = as.Mapped(rows, (x) => ({ rows: x.rows.reverse() }));
    assertEquals(
      made(is.IntersectionOf([sorted, rows]), {
        rows: [{ a: 1, b: 1 }, { a: 2 }],
      }),
      { rows: [{ a: 2 }, { a: 1, b: 1 }] },
    );
  });

  it("refuses a value to which it cannot add, as a getter throws", () => {
    const guard = is.IntersectionOf([
      as.Mapped(O({ a: is.Unknown }), (x) => x),
      O({ a: O({ b: as.Trimmed(is.String) }) }),
    ]);
    const a = Object.defineProperty({ b: " " }, "c", {
      get: boom,
      enumerable: true,
    });
    assertEquals(refusals(guard, { a }), [["unreadable"]]);
  });

  it("gets a string that another member has trimmed, in either order", () => {
    const members = [
      as.Mapped(is.String, (text) => text + "|"),
      as.Trimmed(is.String),
    ];
    for (const each of [members, [...members].reverse()]) {
      assertEquals(made(is.IntersectionOf(each), " a "), "a|");
    }
  });

  it("is no rival of itself under other marks", () => {
    for (
      const again of [
        as.Default(cents, 0),
        as.Described(cents, "Cents"),
        as.Catch(cents, 0),
      ]
    ) {
      const guard = is.IntersectionOf([O({ a: cents }), O({ a: again })]);
      assertEquals(made(guard, { a: 2 }), { a: 200 });
    }
  });

  it("can be in an intersection that has a default or a fallback", () => {
    const both = is.IntersectionOf([
      as.Mapped(O({ a: is.String }), ({ a }) => ({ b: a })),
      O({ c: is.Number }),
    ]);
    const value = { b: "", c: 0 };
    assertEquals(made(as.Catch(both, value), "bad"), value);
    assertEquals(made(as.Default(both, value), undefined), value);
  });

  it("lets no value stand for what another member's function makes", () => {
    const date = as.Mapped(is.String, (text) => new Date(text));
    const same = (guard: Guard) => as.Mapped(guard, (x) => x);
    const cases: [Guard, Guard, unknown][] = [
      [same(O({ a: A(is.String) })), O({ a: A(date) }), { a: ["2030-01-01"] }],
      [same(O({ a: is.String })), is.RecordOf(date), { a: "2030-01-01" }],
      [as.Mapped(is.String, JSON.parse), O({ a: date }), '{"a":1}'],
      [same(is.Array), A(date), [1]],
      [as.Catch(A(is.String), ["a"]), A(date), 5],
      [O({ a: as.Default(is.String, "") }), O({ a: date }), {}],
    ];
    for (const [one, other, x] of cases) {
      refused(is.IntersectionOf([one, other]), x);
    }
  });

  it("refuses a list where it is within an object of an intersection", () => {
    const one = O({ a: cents });
    refused(is.IntersectionOf([one, A(is.Unknown)]), []);
    const guard = is.IntersectionOf([is.UnionOf([one, A(one)]), A(is.Unknown)]);
    assertEquals(made(guard, [{ a: "1" }], { from: "form" }), [{ a: 100 }]);
  });

  it("takes linear time in a recursive intersection", () => {
    let reads = 0;
    const guard = fix((self) =>
      is.IntersectionOf([
        as.Mapped(O({ v: is.String }), ({ v }) => ({ w: v })),
        O({ next: as.Optional(self) }),
      ])
    );
    const chain = nested(200, { v: 1 }, (next) => ({
      v: "",
      get next() {
        return reads++, next;
      },
    }));
    assert(!tryParse(chain, guard).ok && reads < 10 * 200, `${reads} reads`);
  });

  it("runs once a level on a recursive field", () => {
    let calls = 0;
    const guard = fix((self) =>
      O({ replies: as.Mapped(A(self), (list) => (calls++, list.reverse())) })
    );
    const thread = nested(
      899,
      { replies: [] },
      (inner) => ({ replies: [inner] }),
    );
    parse(thread, guard);
    parse(thread, compile(guard));
    assertEquals(calls, 1800);
  });

  it("changes no copy that another member of a union has", () => {
    const kids = A(is.Lazy((): Guard => tree)),
      tree = O({ id: is.Number, kids });
    const spoiled = as.Mapped(O({ kids }), (node, no) => {
      (node.kids as { id: number }[]).reverse()[0].id = -1;
      return no();
    });
    const x = { id: 1, kids: [{ id: 2, kids: [] }, { id: 3, kids: [] }] };
    assertEquals(made(is.FirstOf([spoiled, tree]), x), x);
  });

  it("changes no set that another member of a union has", () => {
    const tree = fix((self) =>
      O({ tags: is.SetOf(is.String), next: as.Optional(self) })
    );
    const spoiled = as.Mapped(
      tree,
      (node, no) => ((node as { tags: Set<string> }).tags.clear(), no()),
    );
    const x = { tags: new Set(["a"]) };
    assertEquals(made(is.FirstOf([spoiled, tree]), x), x);
  });

  it("finds cyclic data too deep", () => {
    const cycle: Record<string, unknown> = {};
    cycle.next = cycle;
    const node = (self: Guard) => O({ next: as.Optional(self) });
    for (
      const guard of [
        fix((self) => as.Mapped(node(self), (x) => [x])),
        fix((self) => node(as.Mapped(self, (x) => [x]))),
        fix((self) => node(as.From(is.Unknown, self, (x) => x))),
        fix((self) =>
          is.UnionOf([as.From(is.Unknown, node(self), (x) => x), is.Null])
        ),
      ]
    ) assertEquals(refused(guard, cycle)[0].code, "too_deep");
  });

  it("has the input schema of its source, and the output schema of its result", () => {
    const guard = O({
      a: as.Mapped(is.String, Number),
      b: as.Mapped(as.Optional(is.Number), String),
    });
    assertEquals(inputOf(guard), {
      ...needing({ a: STRING, b: NUMBER }),
      required: ["a"],
    });
    assertEquals(body(O({ a: isCents })), needing({ a: { type: "integer" } }));
    assertThrows(() => toJsonSchema(guard), TypeError, "as.Mapped at a");
    assertEquals(body(cents, { unrepresentable: "any" }), {});
  });

  it("refuses misuse when it is built", () => {
    const mapped = as.Mapped as (...args: unknown[]) => Guard;
    assertThrows(() => mapped("a", String), TypeError, "Mapped source");
    assertThrows(
      () => mapped(is.String),
      TypeError,
      "a function to convert with",
    );
    assertThrows(
      () => mapped(is.String, async () => await 1),
      TypeError,
      "not async",
    );
    assertThrows(
      () => mapped(is.String, String, null),
      TypeError,
      "Mapped result",
    );
    assertThrows(
      () => mapped(is.String, String, A(cents)),
      TypeError,
      "not for parse alone",
    );
    assertThrows(
      () => mapped(is.Number, is.String, Number),
      TypeError,
      "and then the result guard",
    );
    assertThrows(
      () => mapped(Number, is.String),
      TypeError,
      "a source, a function",
    );
  });

  it("refuses misuse that only a call can show", () => {
    for (const build of [(guard: Guard) => guard, compile]) {
      assertThrows(
        () => parse("", build(as.Mapped(is.String, () => Promise.resolve()))),
        TypeError,
        "not async",
      );
    }
    assertThrows(
      () => parse(1, fix((self) => as.Mapped(self, String))),
      TypeError,
      "before it recurses",
    );
  });
});

describe("a guard for parse alone", () => {
  const message = "as.Mapped is for parse alone";
  const holders: Guard[] = [
    cents,
    A(cents),
    O({ a: is.Never, b: cents }),
    as.Optional(cents),
    is.UnionOf([is.Unknown, cents]),
    as.Message(as.Catch(cents, 1), "No"),
    is.Lazy(() => cents),
  ];

  it("throws when it is asked, whatever the value", () => {
    for (const guard of holders.flatMap((guard) => [guard, compile(guard)])) {
      for (const x of [undefined, 1, [], {}]) {
        assertThrows(() => guard(x), TypeError, message);
        for (const verb of [ensure, maybe, validate]) {
          assertThrows(
            () => (verb as typeof maybe)(x, guard),
            TypeError,
            message,
          );
        }
      }
    }
  });

  it("makes every combinator around it one too", () => {
    const { Not: _, Mapped: __, ...calls } = AROUND_G;
    for (const call of Object.values(calls)) {
      const build = new Function(
        "is",
        "as",
        "compile",
        "g",
        "return " + call.replace(/<"Id">/, ""),
      );
      assertThrows(
        () => build(is, as, compile, cents)(null),
        TypeError,
        message,
      );
    }
  });

  it("is refused by what would ask it later", () => {
    for (const build of [is.Not, toValidator, toStandardSchema]) {
      assertThrows(() => build(A(cents) as never), TypeError, message);
    }
    assertThrows(
      () => parse(1, is.Not(is.Lazy(() => cents) as Guard)),
      TypeError,
      message,
    );
  });

  it("throws where an instance would be returned unconverted", () => {
    class Item {
      price = 1;
    }
    const guard = is.IntersectionOf([O({ price: cents }), is.InstanceOf(Item)]);
    assertThrows(() => parse(new Item(), guard), TypeError, message);
  });

  it("is a guard again without that field, or under a result guard", () => {
    accepts(is.OmitOf(O({ a: cents, b: is.Null }), ["a"]), { b: null });
    accepts(as.Mapped(cents, String, is.String), "");
    assertEquals(parserOf(compile(A(cents)))([1]), [100]);
  });
});

describe("as.From and as.Mapped", () => {
  const marks = [
    (convert: never) => as.From(is.Unknown, is.String, convert),
    (convert: never) => as.Mapped(is.String, convert),
  ];

  it("take JSON.parse and Array.from as they are", () => {
    for (const mark of marks) {
      assertEquals(made(mark(JSON.parse as never), '{"a":"1"}'), { a: "1" });
      assertEquals(made(mark(Array.from as never), "ab"), ["a", "b"]);
    }
  });

  it("take a no that is passed on with nothing more", () => {
    const passOn = (_: string, no: (...given: unknown[]) => void) =>
      no("Is odd", undefined);
    for (const mark of marks) {
      assertEquals(refused(mark(passOn as never), "")[0].message, "Is odd");
    }
  });

  it("say so if a function takes no for its callback", () => {
    const each = (text: string, callback: (n: number) => void) =>
      callback(text.length);
    for (const mark of marks) {
      for (const convert of [JSON.stringify, each]) {
        assertThrows(
          () => parse("a", mark(convert as never)),
          TypeError,
          "as a callback",
        );
      }
    }
  });
});
