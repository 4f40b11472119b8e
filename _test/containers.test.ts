import { as, is } from "@proven/is";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { reactive } from "@vue/reactivity";
import { runInNewContext } from "node:vm";
import { accepts, faults, messages, rejects } from "./support/check.ts";

const isNumbers = is.ArrayOf(is.Number);

describe("ArrayOf", () => {
  it("counts holes as undefined", () => {
    assertEquals(faults(is.ArrayOf(is.String), new Array(3)), [
      ["invalid_type", 0],
      ["invalid_type", 1],
      ["invalid_type", 2],
    ]);
    accepts(is.ArrayOf(is.Undefined), new Array(3));
    rejects(is.TupleOf([is.String]), new Array(1));
    rejects(is.TupleOf([], isNumbers), new Array(2 ** 32 - 1));
  });

  it("checks every place, at every short length", () => {
    for (let length = 0; length < 6; length++) {
      const list = new Array(length).fill(1);
      accepts(isNumbers, list);
      for (let i = 0; i < length; i++) {
        assertEquals(faults(isNumbers, list.with(i, "1")), [[
          "invalid_type",
          i,
        ]]);
      }
    }
  });

  it("keeps to its lengths", () => {
    const guard = is.ArrayOf(is.Number, { minLength: 1, maxLength: 2 });
    accepts(guard, [1], [1, 2]);
    assertEquals(messages(guard, []), [
      "expected length >= 1, got array(length 0)",
    ]);
    assertEquals(faults(guard, [1, 2, "3"]), [["invalid_length"], [
      "invalid_type",
      2,
    ]]);
    rejects(is.NonEmptyArrayOf(is.Number), [], ["1"]);
  });

  it("finds repeats, asking only about items that passed", () => {
    const guard = is.ArrayOf(is.ObjectOf({ id: is.String }), {
      uniqueBy: (item) => item.id.toLowerCase(),
    });
    accepts(guard, [{ id: "a" }, { id: "b" }]);
    assertEquals(faults(guard, [{ id: "a" }, null, { id: "A" }]), [[
      "invalid_type",
      1,
    ], ["not_unique", 2]]);
    rejects(is.ArrayOf(is.Number, { uniqueBy: (n) => n }), [NaN, NaN]);
  });
});

describe("tuples", () => {
  it("have a rest at the end, the start or the middle", () => {
    accepts(is.TupleOf([is.String], isNumbers), ["a"], ["a", 1, 2]);
    accepts(is.TupleOf(isNumbers, [is.String]), ["a"], [1, 2, "a"]);
    const guard = is.TupleOf([is.String], isNumbers, [is.Null, is.Boolean]);
    accepts(guard, ["a", null, true], ["a", 1, null, true]);
    assertEquals(faults(guard, ["a", "1", 2, 3]), [["invalid_type", 1], [
      "invalid_type",
      2,
    ], ["invalid_type", 3]]);
    assertEquals(messages(guard, ["a", null]), [
      "expected length >= 3, got array(length 2)",
    ]);
    assertEquals(messages(is.TupleOf([is.String]), []), [
      "expected length 1, got array(length 0)",
    ]);
  });

  it("give any array guard the rest, and report the whole array's indexes", () => {
    const guard = is.TupleOf(
      [is.String],
      is.ArrayOf(is.Number, { maxLength: 2 }),
    );
    accepts(guard, ["a", 1, 2]);
    rejects(guard, ["a", 1, 2, 3]);
    accepts(is.TupleOf([is.String], is.Any), ["a", 1]);
    assertEquals(faults(guard, ["a", 1, "2"]), [["invalid_type", 2]]);
    assertEquals(
      faults(is.TupleOf([is.String], is.Lazy(() => isNumbers)), ["a", "1"]),
      [["invalid_type", 1]],
    );
  });

  it("are uniform", () => {
    accepts(is.UniformTupleOf(2), [1, "a"]);
    rejects(is.UniformTupleOf(2, is.Number), [1], [1, "a"], [1, 2, 3]);
  });

  it("let trailing optional parameters be absent", () => {
    const head = [
      as.Optional(is.Null),
      is.String,
      as.Optional(is.Boolean),
    ] as const;
    accepts(is.ParametersOf(head), [undefined, "a"], [null, "a", true]);
    rejects(is.ParametersOf(head), [null], [null, "a", 1], [
      null,
      "a",
      true,
      1,
    ]);
    accepts(is.ParametersOf(head, isNumbers), [null, "a"], [
      null,
      "a",
      undefined,
      1,
    ]);
    rejects(is.ParametersOf(head, isNumbers), [null, "a", 1], [
      null,
      "a",
      true,
      "1",
    ]);
  });
});

describe("records", () => {
  it("check own keys, symbols too", () => {
    const guard = is.RecordOf(is.Number);
    accepts(guard, {}, Object.create({ a: "inherited" }), new Date());
    rejects(guard, [], { [Symbol()]: "1" }, () => {});
    rejects(is.RecordObjectOf(is.Number), new Date());
  });

  it("check keys", () => {
    const guard = is.RecordOf(is.Number, is.LiteralOneOf(["a", "b"]));
    accepts(guard, {}, { b: 1 });
    assertEquals(faults(guard, { a: "1", c: 1 }), [["invalid_type", "a"], [
      "invalid_key",
      "c",
    ]]);
  });
});

describe("maps and sets", () => {
  const isCounts = is.MapOf(is.Number, is.String);

  it("come from any realm, or through a reactive wrapper", () => {
    accepts(
      isCounts,
      runInNewContext('new Map([["a", 1]])'),
      reactive(new Map([["a", 1]])),
    );
    rejects(
      isCounts,
      runInNewContext('new Map([["a", "1"]])'),
      reactive(new Map([["a", "1"]])),
    );
    accepts(
      is.SetOf(is.Number),
      runInNewContext("new Set([1])"),
      reactive(new Set([1])),
    );
    assertEquals(messages(isCounts, Object.create(Map.prototype)), [
      "expected Map, got object",
    ]);
  });

  it("are judged by what they hold, not by an iterator of their own", () => {
    const none = () => [].values();
    rejects(
      isCounts,
      Object.assign(new Map([["a", "1"]]), {
        entries: none,
        [Symbol.iterator]: none,
      }),
    );
  });

  it("place a fault by key, or else by position", () => {
    assertEquals(
      faults(isCounts, new Map<unknown, unknown>([["a", "1"], [{}, 1]])),
      [["invalid_type", "a"], ["invalid_key", 1]],
    );
    assertEquals(faults(is.SetOf(is.Number), new Set([1, "secret"])), [[
      "invalid_type",
      1,
    ]]);
  });
});
