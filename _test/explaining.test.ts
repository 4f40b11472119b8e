import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  as,
  ensure,
  type Fault,
  getMetadata,
  hasOptional,
  is,
  type Predicate,
  validate,
} from "@proven/is";
import {
  accepts,
  boom,
  faults,
  issuesOf,
  messages,
  rejects,
  revoked,
} from "./support/check.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, ArrayOf: A, UnionOf: U, LiteralOf: L } = is;
const { String: s, Number: n } = is;

/** The code, rule and limit of each fault, as a wording is told them. */
function rules(guard: Guard, x: unknown): unknown[][] {
  const told: unknown[][] = [];
  validate(x, guard, {
    wording: ({ code, rule, limit }) => void told.push([code, rule, limit]),
  });
  return told;
}

describe("an issue", () => {
  it("names the bound that an array breaks, and none that it meets", () => {
    const guard = A(n, { minLength: 2, maxLength: 3 });
    assertEquals(rules(guard, [1]), [["invalid_length", "min_items", 2]]);
    assertEquals(rules(guard, [1, 1, 1, 1]), [[
      "invalid_length",
      "max_items",
      3,
    ]]);
    assertEquals(messages(guard, [1, 1, 1, 1]), [
      "expected length <= 3, got array(length 4)",
    ]);
    assertEquals(faults(guard, [1, ""]), [["invalid_type", 1]]);
  });

  it("says that an item is a repeat", () => {
    assertEquals(messages(A(n, { uniqueBy: (x) => x }), [1, 1]), [
      "[1]: expected unique item, got number",
    ]);
  });

  it("says what a key should be", () => {
    assertEquals(messages(is.MapOf(n, s), new Map([[1, 1]])), [
      "[1]: expected string as key, got number",
    ]);
    assertEquals(
      messages(is.MapOf(n, O({ id: n })), new Map([[{ id: "" }, 1]])),
      [
        "[0]: expected a valid key, got string(length 0)",
      ],
    );
  });

  it("says that a value or a field cannot be read", () => {
    assertEquals(messages(s, revoked()), ["expected string, got unreadable"]);
    assertEquals(
      messages(O({ a: s }), Object.defineProperty({}, "a", { get: boom })),
      [
        "a: expected a valid value, got unreadable",
      ],
    );
  });

  it("calls no key missing that gave a value", () => {
    const x = new Proxy({}, { get: (_, key) => key === "a" ? 1 : undefined });
    assertEquals(faults(O({ a: s }), x), [["invalid_type", "a"]]);
  });

  it("is not raised for an absent ExactOptional, but for an undefined one", () => {
    const guard = O({ a: as.ExactOptional(s), b: n });
    assertEquals(faults(guard, {}), [["missing_key", "b"]]);
    assertEquals(faults(guard, { a: undefined, b: 1 }), [[
      "invalid_type",
      "a",
    ]]);
  });

  it("takes its message from a function of the fault", () => {
    const guard = as.Message(
      is.Port,
      ({ rule, limit, value }: Fault) => `${value} ${rule} ${limit}`,
    );
    assertEquals(messages(O({ guard }), { guard: -1 }), ["-1 min 0"]);
  });

  it("shortens a key of over 40 characters in the middle", () => {
    const placeOf = (key: string) =>
      messages(is.RecordOf(n), { [key]: "" })[0].split(":")[0];
    const half = "a".repeat(20);
    assertEquals(placeOf(half + half), half + half);
    assertEquals(placeOf(half + "b" + half), `["${half}...${half}"]`);
  });

  it("starts no line of an error past 1,100 characters", () => {
    const linesOf = (length: number): string[] => {
      const guard = is.TupleOf(
        [549, length, 1].map((each) => as.Message(s, "a".repeat(each))),
      );
      return assertThrows(() => ensure([1, 1, 1], guard), TypeError).message
        .split("\n");
    };
    assertEquals([linesOf(548)[2], linesOf(549)[2]], ["a", "..."]);
  });
});

describe("a union that no member enters", () => {
  it("gives all literals as the limit", () => {
    assertEquals(rules(U([L("a"), is.LiteralOneOf(["b", "c"])]), 1), [[
      "invalid_union",
      "one_of",
      ["a", "b", "c"],
    ]]);
    assertEquals(rules(U([L("a"), n]), null), [[
      "invalid_union",
      "invalid_union",
      undefined,
    ]]);
  });

  it("gives the rule and message of the one choice that is no blank", () => {
    const blanks = is.LiteralOneOf([null, undefined, ""]);
    assertEquals(
      rules(U([blanks, n]), true),
      rules(n, true).map(([, ...rest]) => ["invalid_union", ...rest]),
    );
    assertEquals(messages(U([blanks, as.Message(n, "A number")]), true), [
      "A number",
    ]);
    assertEquals(
      messages(
        U([is.LiteralOneOf([null, "a"]), as.Message(n, "A number")]),
        true,
      ),
      [
        'expected null | "a" | number, got boolean',
      ],
    );
  });

  it("blames the one member of the value's type", () => {
    assertEquals(faults(U([is.Port, s]), -1), [["out_of_range"]]);
    assertEquals(
      faults(
        U([is.Port, is.NullableOf(s), as.Message(U([s, is.Null]), "")]),
        -1,
      ),
      [["out_of_range"]],
    );
    assertEquals(faults(U([is.Port, is.Not(n)]), -1), [["invalid_union"]]);
  });

  it("lists the choices of a Lazy, and each once", () => {
    const inner = U([s, is.Null]);
    assertEquals(messages(U([is.Lazy(() => inner), inner, is.Boolean, s]), 1), [
      "expected string | null | boolean, got number",
    ]);
    assertEquals(messages(U([A(n), is.Not(O({}))]), {}), [
      "expected a value that the excluded guard refuses, got object",
    ]);
    assertEquals(messages(U([A(n), is.SetOf(n), s]), {}), [
      "expected array | Set | string, got object",
    ]);
  });

  it("says that the value cannot be read", () => {
    for (const guard of [U([s, n]), is.NullableOf(s)]) {
      assertEquals(faults(guard, revoked()), [["unreadable"]]);
    }
    assertEquals(messages(U([s, n]), revoked()), [
      "expected string | number, got unreadable",
    ]);
  });

  it("adds null and undefined to what NullableOf and NullishOf want", () => {
    assertEquals(messages(is.NullableOf(s), 1), [
      "expected string | null, got number",
    ]);
    assertEquals(messages(is.NullishOf(s), 1), [
      "expected string | null | undefined, got number",
    ]);
    assertEquals(messages(is.NullableOf(U([s, n])), true), [
      "expected string | number | null, got boolean",
    ]);
    assertEquals(faults(is.NullableOf(s), 1), [["invalid_union"]]);
    assertEquals(faults(is.NullableOf(is.Port), -1), [["out_of_range"]]);
  });
});

describe("a union blames, in either order,", () => {
  /** Each row has the closer member, another one, and a value that both refuse differently. */
  const ROWS: Record<string, [Guard, Guard, unknown]> = {
    "the record with fewer faults": [is.RecordOf(n), is.RecordOf(s), {
      a: 1,
      b: 1,
      c: "",
    }],
    "the record that takes more keys": [
      is.RecordOf(n, is.Port),
      is.RecordOf(s, L("a")),
      { 1: "", 2: "", a: "" },
    ],
    "the record with fewer wrong keys": [O({ a: n }), is.RecordOf(n, L("a")), {
      a: "",
      b: 1,
    }],
    "a record over an object that knows less": [
      is.RecordOf(n),
      O({ a: s, c: s }),
      { a: "", b: "" },
    ],
    "the map with fewer faults": [
      is.MapOf(n),
      is.MapOf(s),
      new Map<number, unknown>([[0, 1], [1, 1], [2, ""]]),
    ],
    "the map that takes more keys as they are": [
      is.MapOf(n, s),
      is.MapOf(s, n),
      new Map([["1", ""]]),
    ],
    "the set with fewer faults": [
      is.SetOf(n),
      is.SetOf(s),
      new Set([1, 2, ""]),
    ],
    "the list whose least length holds": [
      A(n, { minLength: 2 }),
      A(s, { minLength: 3 }),
      [1, ""],
    ],
    "the list whose greatest length holds": [
      is.TupleOf([n, n]),
      A(s, { minLength: 3 }),
      [1, ""],
    ],
    "the list that is not too long": [
      A(n, { maxLength: 2 }),
      is.TupleOf([n, s, s]),
      ["", 1],
    ],
    "an array for an empty one": [A(n, { minLength: 1 }), is.Null, []],
    "the object with fewer unknown keys": [
      O({ a: n }),
      O({ a: is.Null }, { strict: true }),
      { a: "", b: 1 },
    ],
    "the object that lacks only what is optional": [
      O({ a: n, b: as.Optional(n) }),
      O({ a: n, c: n }),
      { a: "" },
    ],
    "the object that declares a key that is undefined": [
      O({ a: as.ExactOptional(n) }),
      O({ b: n }),
      { a: undefined },
    ],
    "the member whose refinement holds": [
      is.Refine(O({ a: n, b: n }), () => true),
      O({ a: n, c: n, d: n }),
      { a: 1 },
    ],
    "the member that fails only its refinement": [
      is.Refine(O({ a: n }), () => false),
      O({ a: s, b: n }),
      { a: 1 },
    ],
    "the member with no failed refinement": [
      O({ a: O({}), b: s }),
      O({ a: is.Refine(O({}), () => false), b: is.Null }),
      { a: {}, b: 1 },
    ],
    "the member whose inner union comes closer": [
      O({ a: U([s, A(n), O({ b: n, c: n })]) }),
      O({ a: O({ b: s, d: n }) }),
      { a: { b: 1 } },
    ],
    "the member whose inner union knows the tag's key": [
      O({ a: U([O({ k: L(1) }), O({ k: L(2) })]) }),
      O({ a: O({ b: n }) }),
      { a: { k: 3 } },
    ],
    "the member that comes closer inside a Lazy": [
      O({ a: is.Lazy(() => O({ b: n, c: n })) }),
      O({ a: is.Lazy(() => O({ d: n })) }),
      { a: { b: 1 } },
    ],
    "an intersection that enters by one member": [
      is.IntersectionOf([is.Defined, O({ a: n, b: n })]),
      O({ c: n }),
      { a: 1 },
    ],
    "an intersection of lists": [
      is.IntersectionOf([is.TupleOf([n]), A(n)]),
      is.TupleOf([s]),
      [1, ""],
    ],
    "a guard of the value's class over an object that knows nothing of it": [
      is.Refine(is.Date, () => false),
      O({ a: n }),
      new Date(0),
    ],
    "an object that knows the value over a refinement that cannot say": [
      O({ a: n }),
      is.Refine(is.Unknown, () => false),
      { a: "" },
    ],
    "the object that lacks only what is exactly optional": [
      O({ a: n, b: as.ExactOptional(n) }),
      O({ a: n, c: n }),
      { a: "" },
    ],
    "the object that declares more keys, though they are undefined": [
      O({ a: n, b: n }),
      O({ c: n }),
      { a: undefined, b: undefined },
    ],
    "the object whose keys a proxy answers": [
      O({ a: n, b: n }),
      O({ c: n }),
      new Proxy({}, { get: (_, key) => key === "c" ? undefined : "" }),
    ],
    "the member with no list that is too long": [
      O({ a: is.Unknown, b: s }),
      O({ a: is.TupleOf([n]), b: s }),
      { a: [1, 1], b: 1 },
    ],
    "an intersection that passes what it does not enter": [
      is.IntersectionOf([is.Defined, O({ a: n, b: n })]),
      O({ a: n, c: n, d: n }),
      { a: 1 },
    ],
    "the closer of two inner unions": [
      O({ a: U([s, O({ b: n, c: n })]) }),
      O({ a: U([s, O({ d: n })]) }),
      { a: { b: 1 } },
    ],
    "an inner object, whatever the tags of tuples beside it": [
      O({ a: U([is.TupleOf([L(1)]), is.TupleOf([L(2)]), O({ b: n, c: n })]) }),
      O({ a: O({ d: n }) }),
      { a: { 0: 1, b: 1 } },
    ],
    "Not over an object that knows nothing of the value": [
      is.Not(O({})),
      O({ b: n }),
      {},
    ],
  };
  for (const [name, [closer, other, x]] of Object.entries(ROWS)) {
    it(name, () => {
      const wanted = issuesOf(closer, x);
      assert(
        wanted.length && `${messages(closer, x)}` !== `${messages(other, x)}`,
      );
      assertEquals(issuesOf(U([closer, other]), x), wanted);
      assertEquals(issuesOf(U([other, closer]), x), wanted);
    });
  }
});

describe("among members that are as close, a union blames", () => {
  it("the first, whatever they declare inside parts that pass", () => {
    const guard = U([O({ a: is.Unknown, b: n }), O({ a: O({ x: n }), c: n })]);
    assertEquals(faults(guard, { a: { x: 1 } }), [["missing_key", "b"]]);
  });

  it("an object for a value whose class cannot be read", () => {
    const x = Object.create(
      Object.defineProperty({}, Symbol.toStringTag, { get: boom }),
    );
    assertEquals(faults(U([s, O({ a: n })]), x), [["missing_key", "a"]]);
  });

  it("a list for an empty array, and a member that is given twice", () => {
    assertEquals(faults(U([A(n, { minLength: 1 }), is.TupleOf([n])]), []), [[
      "invalid_length",
    ]]);
    assertEquals(faults(U([is.Port, is.Port]), -1), [["out_of_range"]]);
  });

  it("the one that knows the value, over a refinement that cannot say", () => {
    const guard = U([
      is.Refine(is.Unknown, () => false),
      O({ z: n }),
      O({ a: n }),
    ]);
    assertEquals(faults(guard, { a: "" }), [["invalid_type", "a"]]);
  });
});

describe("a tag", () => {
  const tagged = [O({ k: L("a"), a: n }), O({ k: L("b"), b: n })];

  it("does not rule out a member that takes any text there", () => {
    const open = O({ k: s, c: n, d: n }), x = { k: "a", c: 1 };
    for (
      const member of [
        open,
        is.Lazy(() => open),
        is.Refine(open, () => true),
      ]
    ) {
      assertEquals(faults(U([...tagged, member]), x), [["missing_key", "d"]]);
    }
    for (
      const member of [
        O({ k: n, c: n }),
        O({ c: n, d: n }),
        is.Not(O({ k: s })),
      ]
    ) {
      assertEquals(faults(U([...tagged, member]), x), [["missing_key", "a"]]);
    }
  });

  it("does not rule out a tuple that takes any text there", () => {
    const tuples = [is.TupleOf([L("a"), n]), is.TupleOf([L("b"), n])],
      x = ["a", 1, ""];
    assertEquals(faults(U([...tuples, is.TupleOf([s, n, n])]), x), [[
      "invalid_type",
      2,
    ]]);
    assertEquals(faults(U([...tuples, is.TupleOf([n, s, s])]), x), [[
      "invalid_length",
    ]]);
  });

  it("is not taken by a member that only excludes it", () => {
    const member = is.IntersectionOf([O({ c: n, d: n }), is.Not(O({ k: s }))]);
    assertEquals(faults(U([...tagged, member]), { k: "a", c: 1, d: 1 }), [[
      "missing_key",
      "a",
    ]]);
  });

  it("selects a strict member that still refuses other symbols", () => {
    const key = Symbol(),
      guard = U([...tagged, is.StrictOf(O({ k: L("c"), [key]: n }))]);
    accepts(guard, { k: "c", [key]: 1 });
    rejects(guard, { k: "c", [key]: 1, [Symbol()]: 1 });
  });

  it("may be any literal of a union", () => {
    accepts(U([...tagged, O({ k: U([L("c"), L("d")]) })]), { k: "c" }, {
      k: "d",
    });
  });

  it("that all members share tells nothing, and hides no other fault", () => {
    assertEquals(
      faults(U([O({ k: L("a"), a: n }), O({ k: L("a"), b: n })]), {
        k: "z",
        b: "",
      }),
      [
        ["invalid_value", "k"],
        ["invalid_type", "b"],
      ],
    );
  });

  it("that is absent rules out the members that need it, whatever their second tag", () => {
    const guard = U([
      O({ k: L("a"), sub: L("x") }),
      O({ k: L("b"), sub: L("y") }),
      O({ k: L("c") }),
      O({ c: n, d: n, e: n }),
    ]);
    assertEquals(faults(guard, { sub: "x", c: 1, d: 1 }), [[
      "missing_key",
      "e",
    ]]);
  });

  it("that is absent leaves the first of equal members to blame", () => {
    assertEquals(faults(U([...tagged, O({ a: n, c: n })]), { a: 1 }), [[
      "missing_key",
      "k",
    ]]);
    assertEquals(faults(U([O({ a: n, c: n }), ...tagged]), { a: 1 }), [[
      "missing_key",
      "c",
    ]]);
  });

  it("is the key that leaves the fewest members, and among equals the first", () => {
    const guard = U(
      [[1, 1, 1], [1, 2, 2], [2, 3, 3]].map(([a, b, c]) =>
        O({ a: L(a), b: L(b), c: L(c) })
      ),
    );
    assertEquals(faults(guard, { a: 0, b: 0, c: 0 }), [["invalid_value", "b"]]);
  });

  it("must still pass its own guard", () => {
    const guard = U([
      O({ k: is.Refine(L("a"), () => false) }),
      O({ k: as.ExactOptional(L("b")) }),
    ]);
    rejects(guard, { k: "a" }, { k: undefined });
    accepts(guard, { k: "b" }, {});
  });

  it("is not sought in an empty union, or in a Lazy that cannot answer yet", () => {
    const guard = U([
      ...tagged,
      U([]),
      O({ c: n, late: is.Lazy(boom) }),
      is.Lazy(boom),
    ]);
    assert(guard({ k: "a", a: 1 }));
    assertThrows(() => guard({}), RangeError, "boom");
  });
});

describe("a field that two members of an intersection declare", () => {
  const fieldsOf = (a: Guard, b: Guard): Guard =>
    O(is.IntersectionOf([O({ k: a }), O({ k: b })]).predObj);
  const KINDS = [(guard: Guard) => guard, as.Optional, as.ExactOptional];

  it("has a guard that passes what both do", () => {
    for (const a of [...KINDS.map((kind) => kind(is.Port)), is.Unknown]) {
      for (const b of KINDS.map((kind) => kind(is.Even))) {
        for (const x of [{}, { k: undefined }, { k: 2 }, { k: 1 }, { k: -2 }]) {
          const wanted = O({ k: a })(x) && O({ k: b })(x);
          assertEquals([fieldsOf(a, b)(x), fieldsOf(b, a)(x)], [
            wanted,
            wanted,
          ]);
        }
      }
    }
  });

  it("is optional if both are, and the same guard if they are one", () => {
    const guard = is.IntersectionOf([
      O({ a: as.Optional(is.Port), n }),
      O({ a: as.Optional(is.Even), n }),
    ]);
    assert(hasOptional(guard.predObj.a));
    rejects(is.RequiredOf(guard), { n: 1 });
    assertEquals<unknown>(guard.predObj.n, n);
  });
});

describe("Not", () => {
  it("names what it excludes, where that is simple", () => {
    const isOne = (x: unknown): x is 1 => x === 1;
    assertEquals(
      [n, L(1), U([n]), isOne].map((guard: Guard) =>
        issuesOf(is.Not(guard), 1)[0].expected
      ),
      [
        "anything but number",
        "anything but 1",
        "a value that the excluded guard refuses",
        "a value that the excluded guard refuses",
      ],
    );
    assertEquals(faults(is.Not(n), 1), [["invalid_value"]]);
  });

  it("reports a failed read, and not a fault that comes before it", () => {
    const x = Object.defineProperty({}, "a", { get: boom });
    assertEquals(
      faults(
        is.Not(U([O({ b: n }), O({ a: n, c: n })])),
        Object.assign(x, { b: "" }),
      ),
      [["unreadable"]],
    );
  });
});

describe("Refine", () => {
  const isSpan = O({ from: n, to: n });

  it("places its issue at a path, also once it is made strict inside", () => {
    const symbol = Symbol(), path = ["to", 0, symbol];
    assertEquals(
      faults(is.Refine(isSpan, () => false, { path }), { from: 1, to: 1 }),
      [["custom", ...path]],
    );
    const guard = is.DeepStrictOf(
      is.Refine(isSpan, () => false, { path: ["to"], message: "Too soon" }),
    );
    assertEquals(
      issuesOf(guard, { from: 1, to: 1 }).map((
        { path, message },
      ) => [path, message]),
      [[["to"], "Too soon"]],
    );
    assertEquals(messages(is.Refine(n, () => false), 1), [
      "expected a value that passes a custom test, got number",
    ]);
  });

  it("keeps its test and gets strict inside DeepStrictOf", () => {
    const guard = is.DeepStrictOf(
      is.Refine(isSpan, ({ from, to }) => from <= to),
    );
    accepts(guard, { from: 1, to: 2 });
    rejects(guard, { from: 2, to: 1 }, { from: 1, to: 2, more: 1 });
  });

  it("keeps its options as they were given", () => {
    const options = { message: "Before" },
      guard = is.Refine(n, () => true, options);
    options.message = "After";
    assertEquals(getMetadata(guard)?.args[2], { message: "Before" });
  });

  it("refuses a path that is no list of keys", () => {
    for (const path of ["to", ["to", null]]) {
      assertThrows(
        () => is.Refine(n, () => true, { path } as never),
        TypeError,
        "Refine",
      );
    }
  });
});

describe("a builder of logic", () => {
  it("shows its name and arguments", () => {
    const get = () => n, test = () => true;
    const ROWS: [Guard, string, ...unknown[]][] = [
      [U([n]), "UnionOf", [n]],
      [is.IntersectionOf([n]), "IntersectionOf", [n]],
      [is.Lazy(get), "Lazy", get],
      [is.Not(n), "Not", n],
      [is.NullishOf(n), "NullishOf", n],
      [is.Refine(n, test, "even"), "Refine", n, test, "even"],
      [is.Refine(n, test, { message: "No" }), "Refine", n, test, {
        message: "No",
      }],
    ];
    for (const [guard, kind, ...args] of ROWS) {
      assertEquals<unknown>(getMetadata(guard), { kind, args });
    }
  });

  it("says what it wanted in place of a wrong argument", () => {
    const wrong = 1 as never;
    const loop: Guard = is.Lazy(() => loop);
    const ROWS: [() => unknown, string, string][] = [
      [() => U(wrong), "UnionOf", "an array of guards"],
      [() => is.Lazy(wrong), "Lazy", "a function that returns a guard"],
      [() => loop(1), "Lazy", "enters the value"],
      [() => is.Refine(wrong, () => true), "Refine", "a function"],
      [() => is.Refine(n, wrong), "Refine", "a function to test with"],
      [
        () => is.Refine(n, () => Promise.resolve() as never)(1),
        "Refine",
        "not async",
      ],
    ];
    for (const [misuse, name, wanted] of ROWS) {
      assert(assertThrows(misuse, TypeError, wanted).message.includes(name));
    }
  });

  it("NullishOf takes undefined, and Lazy wants a valid value", () => {
    accepts(is.NullishOf(s), undefined);
    assertEquals(
      messages(is.RequiredOf(is.RecordOf(is.Lazy(() => n), L("a"))), {}),
      [
        "a: expected a valid value, got undefined",
      ],
    );
  });

  it("NullableOf hands a recursive guard its run", () => {
    const guard: Guard = O({ next: is.NullableOf(is.Lazy(() => guard)) });
    accepts(guard, { next: { next: null } });
  });
});
