import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, AssertError, is, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, tryParse } from "@proven/is/parse";
import { boom, hostile, revoked } from "./support/check.ts";
import { parsed, refusals, refused } from "./support/parsed.ts";

type Guard = Predicate<unknown>;

const isA = is.ObjectOf({ a: is.Number }), isB = is.ObjectOf({ b: is.String });

/** An object whose `key` gives each of `answers` in turn, and then the last for good. */
function fickle(key: string, answers: unknown[], others = {}): object {
  let reads = 0;
  return Object.defineProperty({ ...others }, key, {
    enumerable: true,
    get() {
      const answer = answers[Math.min(reads++, answers.length - 1)];
      return answer === boom ? boom() : answer;
    },
  });
}

describe("parse", () => {
  it("keeps only the declared keys, in every container", () => {
    const dirty = Object.freeze({ a: 1, z: 1, [Symbol("z")]: 1 }),
      clean = { a: 1 };
    const around = (x: unknown) => ({
      list: [x],
      tuple: [x, x, x],
      record: { k: x },
      map: new Map([[x, x]]),
      set: new Set([x]),
      lazy: x,
    });
    const guard = is.ObjectOf({
      list: is.ArrayOf(isA),
      tuple: is.TupleOf([isA], is.NonEmptyArrayOf(isA), [isA]),
      record: is.RecordOf(isA),
      map: is.MapOf(isA, isA),
      set: is.SetOf(isA),
      lazy: is.Lazy(() => isA),
    });
    assertEquals(parsed(guard, { ...around(dirty), z: 1 }), around(clean));
  });

  it("copies even what needs no change, and hands on what no guard looks into", () => {
    const x = {
      list: [1],
      any: { z: 1 },
      date: new Date(0),
      foreign: { z: 1 },
    };
    const value = parse(
      x,
      is.ObjectOf({
        list: is.ArrayOf(is.Number),
        any: is.Unknown,
        date: is.Date,
        foreign: (x: unknown): x is object => !!x,
      }),
    );
    assert(value !== x && value.list !== x.list);
    assert(
      value.any === x.any && value.date === x.date &&
        value.foreign === x.foreign,
    );
  });

  it("tells an absent key from an undefined one", () => {
    const guard = is.ObjectOf({
      a: as.Optional(is.Number),
      b: as.ExactOptional(is.Number),
    });
    assertEquals(parsed(guard, {}), {});
    assertEquals(parsed(guard, { a: undefined }), { a: undefined });
    assertEquals(refusals(guard, { b: undefined }), [["invalid_type", "b"]]);
  });

  it("lets a strict guard refuse unknown keys", () => {
    const guard = is.ObjectOf({ in: is.StrictOf(isA) });
    assertEquals(refusals(guard, { in: { a: 1, y: 1, z: 1 }, z: 1 }), [[
      "unknown_key",
      "in",
      "y",
    ], ["unknown_key", "in", "z"]]);
    assertEquals(
      refused(guard, { in: { a: 1, y: 1, z: 1 } }, { maxIssues: 1 }).length,
      1,
    );
  });

  it("keeps the keys of all members of an intersection", () => {
    const guard = is.IntersectionOf([
      is.ObjectOf({ in: isA }),
      is.ObjectOf({ in: isB }),
    ]);
    assertEquals(parsed(guard, { in: { a: 1, b: "", z: 1 }, z: 1 }), {
      in: { a: 1, b: "" },
    });
  });

  it("shows Refine the finished value", () => {
    const seen: unknown[] = [];
    const guard = is.Refine(
      is.ObjectOf({ a: as.Default(is.Number, 1) }),
      (x) => seen.push(x) > 0,
    );
    assertStrictEquals(parse({ z: 1 }, guard), seen[0]);
    assertEquals(seen, [{ a: 1 }]);
  });

  it("throws an AssertError with the issues of tryParse, and takes their options", () => {
    const error = assertThrows(
      () => parse({}, isA, { name: "body" }),
      AssertError,
      "body.a: expected number",
    );
    assertEquals(
      tryParse({}, isA, { name: "body" }),
      { ok: false, issues: error.issues } as unknown,
    );
    assertThrows(
      () => parse({}, isA, { from: "json" as never }),
      TypeError,
      "parse: expected from",
    );
    assertThrows(
      () => tryParse({}, 1 as never),
      TypeError,
      "tryParse: expected a function",
    );
  });
});

describe("defaults", () => {
  const isPort = as.Default(is.Port, 80);

  it("stand for an absent or undefined value, and for no other", () => {
    const guard = is.ObjectOf({ port: isPort });
    assertEquals(
      [{}, { port: undefined }, { port: 0 }].map((x) => parsed(guard, x)),
      [{ port: 80 }, { port: 80 }, { port: 0 }],
    );
    assertEquals(refusals(guard, { port: null }), [["invalid_type", "port"]]);
    assert(!guard({}));
  });

  it("are filled in wherever a value can be missing", () => {
    assertEquals(parsed(isPort, undefined), 80);
    assertEquals(parsed(is.ArrayOf(isPort), [1, undefined]), [1, 80]);
    assertEquals(
      parsed(
        is.ParametersOf([as.Optional(is.String), as.Optional(isPort)]),
        [],
      ),
      [undefined, 80],
    );
    assertEquals(
      parsed(is.RequiredOf(is.RecordOf(isPort, is.LiteralOneOf(["a", "b"]))), {
        a: 1,
      }),
      { a: 1, b: 80 },
    );
    assertEquals(parsed(is.PartialOf(is.ObjectOf({ port: isPort })), {}), {
      port: 80,
    });
  });

  it("are parsed in their turn", () => {
    const guard = as.Default(is.ObjectOf({ port: as.Optional(isPort) }), {});
    assertEquals(parsed(guard, undefined), { port: 80 });
  });

  it("share no object between results, nor with the value given", () => {
    const given = { list: [new Date(0)], map: new Map([[1, new Set([1])]]) };
    const guard: Predicate<unknown> = as.Default(is.Unknown, given);
    const first = parse(undefined, guard) as typeof given;
    for (const each of [given, first]) {
      each.list[0].setTime(5);
      each.map.get(1)!.clear();
    }
    assertEquals(parse(undefined, guard), {
      list: [new Date(0)],
      map: new Map([[1, new Set([1])]]),
    });
  });

  it("call a function each time, and check what it gives", () => {
    let next = 65534;
    const guard = as.Default(is.Port, () => next++);
    assertEquals([
      parse(undefined, guard),
      parse(1, guard),
      parse(undefined, guard),
    ], [65534, 1, 65535]);
    assertEquals(
      refused(as.Default(is.Port, () => -1), undefined)[0].code,
      "out_of_range",
    );
  });

  it("refuse at once a value that the guard refuses, or that cannot be copied", () => {
    assertThrows(
      () => as.Default(is.Port, -1),
      TypeError,
      "a value that the guard accepts",
    );
    assertThrows(() => as.Default(is.Unknown, [/a/]), TypeError, "a function");
  });

  it("lose the keys that PickOf and OmitOf drop", () => {
    const whole = as.Default(
      is.StrictOf(is.ObjectOf({ a: is.Number, b: is.String })),
      { a: 1, b: "" },
    );
    assertEquals(parsed(is.PickOf(whole, ["a"]), undefined), { a: 1 });
    assertEquals(parsed(is.OmitOf(whole, ["a"]), undefined), { b: "" });
  });
});

describe("parse by a union", () => {
  it("keeps the keys of the member that its tag selects", () => {
    const guard = is.UnionOf([
      is.ObjectOf({ kind: as.Default(is.LiteralOf("a"), "a"), a: is.Number }),
      is.ObjectOf({ kind: is.LiteralOf("b"), b: is.String }),
    ]);
    assertEquals(parsed(guard, { kind: "b", a: 1, b: "" }), {
      kind: "b",
      b: "",
    });
    assertEquals(parsed(guard, { a: 1, b: "" }), { kind: "a", a: 1 });
    assertEquals(refusals(guard, { kind: "b", a: 1 }), [["missing_key", "b"]]);
    assertEquals(refusals(guard, { kind: "c" }), [["invalid_value", "kind"]]);
  });

  it("takes, of the members that match, the first that keeps the most", () => {
    const isBoth = is.ObjectOf({ a: is.Number, b: is.String }),
      x = { a: 1, b: "", z: 1 };
    assertEquals(parsed(is.UnionOf([isA, isB]), x), { a: 1 });
    assertEquals(parsed(is.UnionOf([isA, isBoth]), x), { a: 1, b: "" });
    const inside = is.UnionOf([
      is.ObjectOf({ in: isA }),
      is.ObjectOf({ in: isBoth }),
    ]);
    assertEquals(parsed(inside, { in: x }), { in: { a: 1, b: "" } });
  });

  it("loses nothing to a member whose keys are all optional", () => {
    const guard = is.UnionOf([is.PartialOf(isA), isB]);
    assertEquals(parsed(guard, { b: "" }), { b: "" });
    assertEquals(parsed(guard, { a: "bad", b: "" }), { b: "" });
  });

  it("does not let the copy for one member pass as another", () => {
    assertEquals(
      refusals(is.UnionOf([isA, is.EmptyObject]), { z: 1 }).length,
      1,
    );
    const either = is.UnionOf([isA, is.StrictOf(is.ObjectOf({}))]);
    assertEquals(
      refused(is.ObjectOf({ either, n: is.Number }), { either: { z: 1 } }).map((
        { path },
      ) => path[0]),
      ["either", "n"],
    );
  });

  it("hands on an instance that a member takes as it is", () => {
    const date = new Date(0), error = new RangeError("a");
    assertStrictEquals(
      parse(date, is.UnionOf([is.PartialOf(isA), is.Date])),
      date,
    );
    assertStrictEquals(
      parse(
        error,
        is.UnionOf([
          is.ObjectOf({ message: is.String }),
          is.InstanceOf(RangeError),
        ]),
      ),
      error,
    );
  });
});

describe("parse of awkward values", () => {
  it("returns what it checked, though a getter answers differently twice", () => {
    const guards: Guard[] = [
      isA,
      is.StrictOf(isA),
      is.RecordOf(is.Number),
      is.Lazy(() => isA),
    ];
    for (const guard of guards.flatMap((each) => [each, compile(each)])) {
      assertEquals(parse(fickle("a", [1, "bad"]), guard), { a: 1 });
      assert(!tryParse(fickle("a", ["bad", "bad", 1]), guard).ok);
    }
  });

  it("lets nothing pass uncopied when a tag changes", () => {
    const tagged = ["a", "b"].map((kind) =>
      is.ObjectOf({ kind: is.LiteralOf(kind) })
    );
    for (const members of [tagged, [...tagged, is.Date]]) {
      assert(
        !tryParse(fickle("kind", ["none", "a"], { z: 1 }), is.UnionOf(members))
          .ok,
      );
    }
  });

  it("reports a getter that throws, even if only once", () => {
    assertEquals(refusals(is.ArrayOf(isA), [fickle("a", [boom])]), [[
      "unreadable",
      0,
      "a",
    ]]);
    const result = tryParse(fickle("a", [boom, 1], { z: 1 }), isA);
    assertEquals(!result.ok && result.issues.map(({ code }) => code), [
      "unreadable",
    ]);
    assertEquals(parsed(isA, fickle("z", [boom], { a: 1 })), { a: 1 });
  });

  it("refuses proxies that cannot be read, and lets a callback's exception through", () => {
    const guards: Guard[] = [
      isA,
      is.ArrayOf(isA),
      is.RecordOf(isA),
      is.SetOf(isA),
      is.UnionOf([isA, isB]),
      is.Lazy(() => isA),
    ];
    for (const guard of guards) {
      for (const x of [revoked(), revoked([]), hostile(), hostile([])]) {
        assert(
          !tryParse(x, guard).ok && !tryParse(x, guard, { from: "text" }).ok,
        );
      }
    }
    assertThrows(
      () =>
        parse({ a: 1 }, is.Lazy(() => is.UnionOf([is.Refine(isA, boom), isB]))),
      RangeError,
      "boom",
    );
  });

  it("treats __proto__ as a key like any other", () => {
    const x = JSON.parse('{ "__proto__": { "a": 1, "z": 1 }, "a": 1 }');
    assertEquals(parsed(isA, x), { a: 1 });
    for (
      const guard of [
        is.ObjectOf({ ["__proto__"]: isA }),
        is.RecordOf(is.UnionOf([isA, is.Number])),
      ]
    ) {
      const value = parse(x, guard as Guard);
      assertStrictEquals(Object.getPrototypeOf(value), Object.prototype);
      assertEquals(Object.getOwnPropertyDescriptor(value, "__proto__")?.value, {
        a: 1,
      });
    }
    assertEquals(refusals(is.StrictOf(isA), x), [["unknown_key", "__proto__"]]);
  });

  it("takes a key that every object inherits for absent", () => {
    for (const key of ["constructor", "__proto__", "toString"]) {
      for (const x of [{}, Object.create(null)]) {
        assertEquals(
          Object.keys(parse(x, is.ObjectOf({ [key]: as.Optional(is.String) }))),
          [],
        );
        assertEquals(
          Object.entries(
            parse(x, is.ObjectOf({ [key]: as.Default(is.String, "a") })),
          ),
          [[key, "a"]],
        );
        assertEquals(refusals(is.ObjectOf({ [key]: is.String }), x), [[
          "missing_key",
          key,
        ]]);
      }
    }
  });

  it("keeps a declared symbol, and what a class's getter gives", () => {
    const key = Symbol("key");
    class Thing {
      [key] = 2;
      get a() {
        return 1;
      }
    }
    assertEquals(
      parsed(is.ObjectOf({ a: is.Number, [key]: is.Number }), new Thing()),
      { a: 1, [key]: 2 },
    );
  });

  it("takes a sparse array that the guard takes, and soon gives up on one that it does not", () => {
    const isSparse = is.ArrayOf(as.Optional(isA));
    const value = parse(
      Object.assign([], { 200_000: { a: 1, z: 1 } }),
      isSparse,
    );
    assertEquals(Object.entries(value), [["200000", { a: 1 }]]);
    const vast = new Array(2 ** 32 - 1);
    for (
      const guard of [
        is.ArrayOf(isA),
        is.ArrayOf(is.Unknown, { maxLength: 3 }),
        is.TupleOf([isA]),
      ]
    ) {
      assert(!tryParse(vast, guard as Guard, { maxIssues: 1 }).ok);
    }
  });
});
