import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Predicate, validate } from "@proven/is";
import { parse } from "@proven/is/parse";
import { accepts, boom, rejects } from "./support/check.ts";
import { fix, parsed, refusals, refused } from "./support/parsed.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, ArrayOf: A, UnionOf: U, IntersectionOf: I } = is;
const { LiteralOf: L } = is;
const isCount = as.From(is.Integer, is.String, (text) => text.length);
const EPOCH = "1970-01-01T00:00:00Z";

describe("a conversion", () => {
  it("changes no verdict, and no verb but parse converts", () => {
    const rows: [Guard, good: unknown, sent: unknown][] = [
      [isCount, 1, "a"],
      [as.FromText(is.Date), new Date(), EPOCH],
      [as.Trimmed(L("a")), "a", " a"],
      [as.LowerCased(L("a")), "a", "A"],
      [as.Split(A(is.Number)), [1], "1"],
    ];
    for (const [guard, good, sent] of rows) {
      accepts(guard, good);
      rejects(guard, sent);
      assert(!validate(sent, guard).ok);
      parsed(guard, sent);
    }
  });

  it("runs after the one around it", () => {
    const isPadded = (guard: Guard) =>
      as.From(guard, is.String, (x) => ` ${x} `);
    assertEquals(parsed(as.Trimmed(isPadded(is.String)), "  a"), " a ");
    assertEquals(parsed(isPadded(as.Trimmed(is.String)), "  a"), "a");
    assertEquals(parsed(as.LowerCased(as.Split(A(L("a")))), "A, a"), [
      "a",
      "a",
    ]);
  });

  it("stacks with the other marks, in either order", () => {
    const marks: ((guard: Guard) => Guard)[] = [
      as.Optional,
      as.ExactOptional,
      as.Readonly,
      is.NullableOf,
      (guard) => as.Default(guard, "b"),
      (guard) => as.Message(guard, "No"),
      (guard) => as.Described(guard, "Some"),
      (guard) => as.Brand<"Mine">()(guard),
      (guard) => is.Lazy(() => guard),
      (guard) => is.Refine(guard, (x) => x !== " a "),
    ];
    for (const mark of marks) {
      for (
        const k of [mark(as.Trimmed(is.String)), as.Trimmed(mark(is.String))]
      ) {
        assertEquals(parsed(O({ k }), { k: " a " }), { k: "a" });
      }
    }
  });

  it("survives each way to derive an object guard", () => {
    const guard = O({ a: isCount, b: as.Optional(is.Null) });
    for (
      const derived of [
        is.PickOf(guard, ["a"]),
        is.OmitOf(guard, ["b"]),
        is.PartialOf(guard),
        is.PatchOf(guard),
        is.PickOf(is.RequiredOf(is.PartialOf(guard)), ["a"]),
        is.StrictOf(guard),
        is.DeepStrictOf(guard),
        is.LooseOf(guard),
        is.ReadonlyOf(guard),
        I([guard, O({ a: is.Positive })]),
      ]
    ) assertEquals(parsed(derived, { a: "abc" }), { a: 3 });
  });

  it("works on items, entries and keys", () => {
    assertEquals(parsed(A(isCount), ["a"]), [1]);
    assertEquals(parsed(is.TupleOf([isCount], A(isCount)), ["a", "ab"]), [
      1,
      2,
    ]);
    const byName = is.RecordOf(isCount, as.LowerCased(is.String));
    assertEquals(parsed(byName, { A: "ab" }), { a: 2 });
    assertEquals(refusals(byName, { A: "", a: "" }), [["invalid_key", "a"]]);
    assertEquals(parsed(is.SetOf(isCount), new Set(["a"])), new Set([1]));
  });

  it("works on a union's tag and on its members", () => {
    const tagged = U(
      ["a", "b"].map((t) => O({ t: as.LowerCased(L(t)), [t]: is.Number })),
    );
    assertEquals(parsed(tagged, { t: "B", a: 1, b: 2 }), { t: "b", b: 2 });
    assertEquals(refusals(tagged, { t: "B", a: 1 }), [["missing_key", "b"]]);
    assertEquals(refusals(tagged, { t: "C" }), [["invalid_value", "t"]]);
    const isOld = as.From(
      O({ t: L("new") }),
      O({ t: L("old") }),
      () => ({ t: "new" }),
    );
    assertEquals(parsed(U([O({ t: L("a") }), isOld]), { t: "old" }), {
      t: "new",
    });
  });

  it("is not made of an absent key, or of a default", () => {
    const never = as.From(is.Number, is.Unknown, boom);
    assertEquals(parsed(O({ a: as.Optional(never) }), {}), {});
    assertEquals(parsed(O({ a: as.Default(never, 1) }), {}), { a: 1 });
    const group = as.Default(O({ a: as.Trimmed(is.String) }), { a: " a" });
    assertEquals(parsed(group, undefined), { a: " a" });
  });

  it("works at each level of a recursive guard", () => {
    const guard = fix((self) => O({ n: isCount, next: as.Optional(self) }));
    assertEquals(parsed(guard, { n: "a", next: { n: "ab" } }), {
      n: 1,
      next: { n: 2 },
    });
  });
});

describe("From", () => {
  it("has its result checked, and copied", () => {
    const isJson = as.From(
      O({ a: is.Number }),
      is.JsonString,
      (x) => JSON.parse(x),
    );
    assertEquals(parsed(isJson, '{ "a": 1, "admin": true }'), { a: 1 });
    assertEquals(refusals(O({ k: isJson }), { k: '{ "a": "1" }' }), [[
      "invalid_type",
      "k",
      "a",
    ]]);
    assertEquals(refusals(isJson, '{ "a": "1" }', { from: "text" }), [[
      "invalid_type",
      "a",
    ]]);
  });

  it("gives its function the parsed source, once, and nothing that the source refuses", () => {
    const given: unknown[] = [];
    const guard = as.From(
      is.Positive,
      O({ n: as.Default(is.Number, 0) }),
      (x) => (given.push(x), x.n),
    );
    for (const x of [{ z: 1 }, { n: "1" }, 1]) {
      assertThrows(() => parse({ k: x }, U([O({ k: guard }), is.Null])));
    }
    assertEquals(given, [{ n: 0 }]);
  });

  it("refuses with the reason, whatever the function then returns", () => {
    const guard = O({
      k: as.From(is.Number, is.String, (_, no) => (no("Not mine"), 1)),
    });
    const [{ code, message }] = refused(guard, { k: "" });
    assertEquals([code, message], ["custom", "k: Not mine"]);
  });

  it("may find no value where the guard needs none", () => {
    const none = (guard: Guard) =>
      O({ k: as.From(guard, is.String, () => undefined) });
    assertEquals(parsed(none(as.Optional(is.Number)), { k: "" }), {});
    assertEquals(parsed(none(as.Default(is.Number, 1)), { k: "" }), { k: 1 });
    assertEquals(refusals(none(is.Number), { k: "" }), [["invalid_type", "k"]]);
  });

  it("lets an exception through, and refuses to be async", () => {
    const error = new RangeError();
    const throwing = as.From(is.Any, is.Any, () => {
      throw error;
    });
    assertStrictEquals(
      assertThrows(() => parse(1, U([throwing, is.String]))),
      error,
    );
    const late = as.From(is.Any, is.Any, () => Promise.resolve());
    assertThrows(() => parse(1, late), TypeError, "not async");
    assertThrows(() => as.From(is.Any, is.Any, 1 as never), TypeError, "From");
    assertThrows(
      () => as.From(is.Any, 1 as never, boom),
      TypeError,
      "From source",
    );
  });
});

describe("FromText", () => {
  it("reads one value as text, and leaves its neighbours strict", () => {
    const guard = O({ at: as.FromText(is.Date), n: is.Number });
    assertEquals(parsed(guard, { at: EPOCH, n: 1 }), { at: new Date(0), n: 1 });
    assertEquals(parsed(guard, { at: new Date(0), n: 1 }), {
      at: new Date(0),
      n: 1,
    });
    assertEquals(refusals(guard, { at: "today", n: "1" }), [[
      "invalid_format",
      "at",
    ], ["invalid_type", "n"]]);
  });
});

describe("Trimmed", () => {
  it("changes a string before its rules are checked, and nothing else", () => {
    const guard = as.Trimmed(is.StringOf({ minLength: 1, maxLength: 1 }));
    assertEquals(parsed(guard, "\t a\n"), "a");
    assertEquals(refusals(guard, " "), [["invalid_length"]]);
    assertEquals(refusals(guard, 1), [["invalid_type"]]);
  });
});

describe("Split", () => {
  const guard = as.Split(A(is.Port), ";");

  it("reads trimmed parts as text, without the blank ones", () => {
    assertEquals(parsed(guard, " 1 ;; 2; "), [1, 2]);
    assertEquals(parsed(guard, ""), []);
    assertEquals(refusals(guard, "1;x"), [["invalid_format", 1]]);
  });

  it("leaves a list a list, and needs a separator", () => {
    assertEquals(parsed(guard, [1]), [1]);
    assertEquals(refusals(guard, ["1;2"]), [["invalid_type", 0]]);
    assertThrows(() => as.Split(is.Array, ""), TypeError, "Split");
  });
});

describe("a default", () => {
  const isServer = O({
    port: as.Default(is.Port, 80),
    tls: as.Default(O({ on: as.Default(is.Boolean, true) }), {}),
  });

  it("may leave out keys that have defaults, at any depth", () => {
    const server = { port: 80, tls: { on: true } };
    assertEquals(parsed(O({ s: as.Default(isServer, {}) }), {}), { s: server });
    assertEquals(parsed(as.Default(isServer, () => ({})), undefined), server);
    assertEquals(parsed(as.Default(A(isServer), [{ tls: {} }]), undefined), [
      server,
    ]);
  });

  it("may leave out no other key, and hold no bad value", () => {
    const guard = O({ host: is.String, port: as.Default(is.Port, 80) });
    for (const value of [{}, { host: "a", port: -1 }, null]) {
      assertThrows(
        () => as.Default(guard, value as never),
        TypeError,
        "Default",
      );
    }
  });
});

describe("a blank for a conversion within another guard", () => {
  const day = as.FromText(is.Date), count = as.FromText(is.Integer);

  it("is null where that is allowed, wherever the mark stands", () => {
    for (const d of [is.NullableOf(day), as.FromText(is.NullableOf(is.Date))]) {
      for (const field of [d, as.Optional(d), as.Default(d, null)]) {
        assertEquals(parsed(O({ d: field }), { d: "" }), { d: null });
      }
    }
  });

  it("is otherwise absent, or missing", () => {
    for (
      const d of [U([day, count]), is.Refine(day, boom), is.Lazy(() => day)]
    ) {
      assertEquals(parsed(O({ d: as.Optional(d) }), { d: "" }), {});
      assertEquals(refusals(O({ d }), { d: "" }), [["missing_key", "d"]]);
    }
  });

  it("is given to a member that takes it", () => {
    assertEquals(parsed(U([day, is.Null, is.String]), ""), "");
  });
});

describe("as.From in an intersection", () => {
  const same = (x: unknown) => x;
  const named = O({ name: is.String });
  const isRole = as.From(
    O({ role: as.Optional(is.String) }),
    O({ token: is.String }),
    ({ token }) => token === "secret" ? { role: "admin" } : {},
  );
  const andStrict = (guard: Guard) => [guard, is.DeepStrictOf(guard)];

  it("is refused beside another, whose result a sender could supply", () => {
    const both = I([as.From(named, named, same), isRole]);
    const x = { name: "a", role: "admin" };
    for (const guard of andStrict(both)) refused(guard, x);
    assertThrows(() => parse(x, both), TypeError, "more than one as.From");
  });

  it("takes none of its keys from what was sent", () => {
    const x = { token: "no", role: "admin" };
    assertEquals(parsed(I([is.OmitOf(isRole, ["role"]), isRole]), x), {});
    assertEquals(
      parsed(I([O({ role: as.Optional(is.String) }), isRole]), x),
      {},
    );
  });

  it("runs once, however the other members wrap it", () => {
    const c = as.From(is.Number, is.Number, (x) => x * 100);
    for (
      const other of [
        c,
        as.Optional(c),
        is.NullableOf(c),
        is.Lazy(() => c),
        is.Refine(c, Boolean),
        U([is.String, I([c, is.Positive])]),
      ]
    ) {
      for (const guard of andStrict(I([O({ c }), O({ c: other })]))) {
        assertEquals(parsed(guard, { c: 2 }), { c: 200 });
      }
    }
  });
});

describe("a conversion that changes its argument", () => {
  it("leaves the copies of a union's other members alone", () => {
    const l = is.Refine(A(is.String), (x) => x.length > 0);
    const first = as.From(O({ n: is.Integer }), O({ l }), (x) => ({
      n: x.l.shift(),
    }));
    const x = { l: ["a", "b"] };
    assertEquals(parsed(U([first, O({ l })]), x), { l: ["a", "b"] });
  });

  it("cannot spoil the result through a recursive source", () => {
    const tree = fix((self) => O({ n: is.Number, kids: A(self) }));
    const spoil = as.From(is.Null, tree, (x) => delete (x as { n?: 1 }).n);
    const x = { n: 1, kids: [] };
    assertEquals(parsed(U([spoil, tree]), x), x);
  });

  it("changes no value that another member gives, or that stands in two places", () => {
    const node = fix((self) => O({ n: is.Number, next: as.Optional(self) }));
    const scale = (x: unknown) => ((x as { n: number }).n *= 100, x);
    assertEquals(
      parsed(
        is.FirstOf([
          as.From(is.Null, node, (x) => scale((x as { next: unknown }).next)),
          node,
        ]),
        { n: 1, next: { n: 2 } },
      ),
      { n: 1, next: { n: 2 } },
    );
    const shared = { n: 1 };
    assertEquals(
      parsed(A(as.From(node, is.Lazy(() => node), scale)), [shared, shared]),
      [{ n: 100 }, { n: 100 }],
    );
  });
});

describe("a recursive conversion", () => {
  it("ends where it would wrap one value for ever", () => {
    for (
      const guard of [
        fix((self) => U([is.Integer, as.Split(A(self))])),
        fix((self) => U([is.Integer, as.From(A(self), is.String, (x) => [x])])),
      ]
    ) assertEquals(refused(guard, "a")[0].code, "too_deep");
  });

  it("has a deep fault worded without doubling the work at each level", () => {
    for (
      const [mark, from] of [[as.FromText], [as.Trimmed, "form"]] as const
    ) {
      const guard = fix((self) =>
        O({ v: is.Integer, k: as.Optional(U([mark(self), A(self)])) })
      );
      let x: unknown = { v: "z" };
      for (let i = 0; i < 60; i++) x = { v: 1, k: [x] };
      assertEquals(refused(guard, x, { from }).at(-1)!.path.at(-1), "v");
    }
  });
});
