import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Predicate, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { toJsonSchema } from "@proven/is/schema";
import { accepts, faults, messages, passes, rejects } from "./support/check.ts";
import { parsed } from "./support/parsed.ts";

type Guard = Predicate<unknown>;
type Step = (guard: Guard) => Guard;

function orders<T>(items: T[]): T[][] {
  return items.length < 2
    ? [items]
    : items.flatMap((item) =>
      orders(items.filter((other) => other !== item)).map((
        rest,
      ) => [item, ...rest])
    );
}

const MARKS: Step[] = [
  (guard) => as.Message(guard, "Mine"),
  (guard) => as.Described(guard, "About"),
  (guard) => as.Default(guard, { n: 5 }),
];
const isInner = is.ObjectOf({ n: is.Number });
const stacked = (steps: Step[]) =>
  steps.reduce<Guard>((guard, step) => step(guard), isInner);

/** Checks all three marks on the field `v` of an object guard. */
function assertMarked(guard: Guard): void {
  assertEquals(messages(guard, { v: "a" }), ["Mine"]);
  assertEquals(parsed(guard, {}), { v: { n: 5 } });
  assert(JSON.stringify(toJsonSchema(guard)).includes('"description":"About"'));
}

describe("marks", () => {
  it("stack in any order with the modifiers", () => {
    const readonly: Step = (guard) => as.Readonly(guard),
      brand: Step = (guard) => as.Brand<"B">()(guard);
    for (const isExact of [false, true]) {
      const optional: Step = (guard) =>
        isExact ? as.ExactOptional(guard) : as.Optional(guard);
      for (const steps of orders([...MARKS, optional, readonly])) {
        const v = stacked([brand, ...steps, brand]), guard = is.ObjectOf({ v });
        assertMarked(guard);
        accepts(guard, {}, { v: { n: 1 } });
        assertEquals(passes(guard, { v: undefined }), !isExact);
        for (const each of [v, compile(v)]) {
          const { optional, readonly } = each as unknown as Record<
            string,
            Guard
          >;
          assertEquals(messages(is.ObjectOf({ v: optional }), {}), ["Mine"]);
          assertEquals([
            "readonly" in optional,
            "optional" in readonly,
            "readonly" in readonly,
          ], [true, true, false]);
          assertMarked(is.ObjectOf({ v: readonly }));
        }
      }
    }
  });

  it("keep predObj, and leave the guard that they are given alone", () => {
    for (const steps of orders(MARKS)) {
      assertStrictEquals(
        (stacked(steps) as typeof isInner).predObj,
        isInner.predObj,
      );
    }
    assertEquals(messages(isInner, 1), ["expected object, got number"]);
  });

  it("survive on a field through the builders", () => {
    const guard = is.ObjectOf({
      v: stacked(MARKS),
      other: as.Optional(is.Number),
    });
    [
      is.PickOf(guard, ["v"]),
      is.OmitOf(guard, ["other"]),
      is.PartialOf(guard),
      is.RequiredOf(is.PartialOf(is.PickOf(guard, ["v"]))),
      is.StrictOf(guard),
      is.DeepStrictOf(guard),
      is.ReadonlyOf(guard),
      is.NullableOf(guard),
      is.UnionOf([is.String, guard]),
      is.DeepStrictOf(
        is.IntersectionOf([guard, is.ObjectOf({ v: is.Unknown })]),
      ),
      compile(guard),
    ].forEach((each) => assertMarked(each));
  });

  it("survive on the guard that a builder is given", () => {
    const marked = stacked(MARKS) as typeof isInner;
    const joined = MARKS.reduce<Guard>(
      (guard, step) => step(guard),
      is.IntersectionOf([isInner, isInner]),
    );
    for (
      const v of [
        is.PickOf(marked, ["n"]),
        is.OmitOf(marked, []),
        is.PartialOf(marked),
        is.RequiredOf(marked),
        is.StrictOf(marked),
        is.DeepStrictOf(marked),
        is.NullableOf(marked),
        is.UnionOf([marked, is.Null]),
        is.Lazy(() => marked),
        compile(marked),
      ]
    ) assertMarked(is.ObjectOf({ v }));
    assertMarked(
      is.DeepStrictOf(
        is.IntersectionOf([
          is.ObjectOf({ v: joined }),
          is.ObjectOf({ v: isInner }),
        ]),
      ),
    );
  });

  it("refuse wrong arguments at once", () => {
    assertThrows(() => as.Message(is.String, 1 as never), TypeError, "Message");
    assertThrows(
      () => as.Described(is.String, { titel: "" } as never),
      TypeError,
      "titel",
    );
    assertThrows(() => as.Described(is.String, { id: "a/b" }), TypeError, "id");
    assertThrows(
      () => as.ExactOptional(1 as never),
      TypeError,
      "ExactOptional",
    );
  });
});

describe("as.Message", () => {
  it("is the whole message of the value's faults and of its absence", () => {
    const guard = is.ObjectOf({ v: as.Message(is.Port, "Mine") });
    for (const x of [{}, { v: "a" }, { v: -1 }]) {
      const result = validate(x, guard, {
        name: "body",
        wording: () => "Other",
      });
      assertEquals(
        !result.ok && result.issues.map(({ path, message }) => [path, message]),
        [[["v"], "Mine"]],
      );
    }
  });

  it("leaves the faults further inside alone", () => {
    assertEquals(messages(as.Message(isInner, "Mine"), { n: null }), [
      "n: expected number, got null",
    ]);
    const list = as.Message(
      is.ArrayOf(as.Message(is.Number, "Item"), { minLength: 2 }),
      "List",
    );
    assertEquals(messages(list, ["a"]), ["List", "Item"]);
  });

  it("may be a function, which may decline", () => {
    const guard = is.ObjectOf({
      v: as.Message(
        is.Port,
        ({ rule, limit }) => rule === "max" ? `Up to ${limit}` : undefined,
      ),
    });
    assertEquals(messages(guard, { v: 1e6 }), ["Up to 65535"]);
    assertEquals(
      messages(guard, { v: null }).map((text) => text.slice(0, 11)),
      ["v: expected"],
    );
  });

  it("replaces an earlier one, and stands for a whole union", () => {
    assertEquals(
      messages(as.Message(as.Readonly(as.Message(is.String, "Old")), "New"), 1),
      ["New"],
    );
    assertEquals(
      messages(as.Message(is.UnionOf([is.Number, is.Email]), "Mine"), "a"),
      ["Mine"],
    );
  });
});

describe("Refine's options", () => {
  const isPair = is.ObjectOf({ a: is.String, b: is.String }),
    x = { pair: { a: "a", b: "b" } };
  const within = (options: Parameters<typeof is.Refine>[2]) =>
    is.ObjectOf({ pair: is.Refine(isPair, ({ a, b }) => a === b, options) });

  it("place the issue at a field, with a whole message", () => {
    const guard = within({ path: ["b"], message: "Must match" });
    assertEquals(faults(guard, x), [["custom", "pair", "b"]]);
    assertEquals(messages(guard, x), ["Must match"]);
    assertEquals(messages(is.DeepStrictOf(guard), x), ["Must match"]);
    assertEquals(messages(guard, { pair: 1 }), [
      "pair: expected object, got number",
    ]);
  });

  it("take a string for what is expected", () => {
    for (const options of ["a match", { expected: "a match" }]) {
      assertEquals(messages(within(options), x), [
        "pair: expected a match, got object",
      ]);
    }
  });
});

describe("as.ExactOptional", () => {
  it("lets the key be absent, but not undefined", () => {
    const guard = is.ObjectOf({ n: as.ExactOptional(is.Number) });
    for (
      const each of [
        guard,
        is.StrictOf(guard),
        is.DeepStrictOf(guard),
        is.PickOf(guard, ["n"]),
      ]
    ) {
      accepts(each, {}, { n: 1 });
      assertEquals(faults(each, { n: undefined }), [["invalid_type", "n"]]);
    }
    rejects(is.RequiredOf(guard), {});
  });
});
