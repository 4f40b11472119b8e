import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is, type Issue, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, tryParse } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";
import { accepts, boom, nested, rejects } from "./support/check.ts";
import {
  fix,
  fromForm,
  made,
  parsed,
  refusals,
  refused,
} from "./support/parsed.ts";

type Guard = Predicate<unknown>;

const O = is.ObjectOf, A = is.ArrayOf;
const page = as.Catch(is.Integer, 1);

describe("as.Catch", () => {
  it("leaves out of its fallback the keys that a derived guard has dropped", () => {
    const point = as.Catch(is.StrictOf(O({ x: is.Number, y: is.Number })), {
      x: 1,
      y: 2,
    });
    assertEquals(parsed(is.PickOf(point, ["x"]), "bad"), { x: 1 });
  });

  it("gives the fallback for a bad value and for none", () => {
    for (const x of [{ page: "x" }, { page: null }, { page: [] }, {}]) {
      assertEquals(parsed(O({ page }), x), { page: 1 });
    }
    assertEquals(parsed(O({ page }), { page: 3 }), { page: 3 });
    assertEquals(parsed(is.TupleOf([is.Null, page]), [null]), [null, 1]);
    assertEquals(
      parsed(is.RequiredOf(is.RecordOf(page, is.LiteralOf("a"))), {}),
      { a: 1 },
    );
    assertEquals(parsed(as.Trimmed(as.Catch(is.String, "a")), [1]), "a");
  });

  it("is its guard as a guard and in the input schema", () => {
    accepts(page, 3);
    rejects(page, "x", undefined);
    const [caught, plain] = [page, is.Integer].map((page) =>
      toParser(O({ page }))["~standard"].jsonSchema.input({
        target: "draft-07",
      })
    );
    assertEquals(caught, plain);
  });

  it("gives undefined where that is allowed, and only there", () => {
    const guard = O({ a: as.Catch(as.Optional(is.Number), undefined) });
    assertEquals(parsed(guard, { a: "x" }), { a: undefined });
    assertEquals(parsed(guard, {}), {});
    assertEquals(refusals(is.RequiredOf(guard), { a: "x" }), [[
      "missing_key",
      "a",
    ]]);
  });

  it("comes after all that a form means by a blank or by nothing", () => {
    const guard = O({
      page,
      optional: as.Optional(page),
      defaulted: as.Default(page, 5),
      nullable: is.NullableOf(page),
      refined: as.Optional(is.Refine(page, () => true)),
      chained: as.Mapped(as.Catch(as.Default(is.Integer, 5), 1), (n) => -n),
      box: as.Catch(is.Boolean, true),
      list: as.Catch(A(is.Integer), [1]),
    });
    assertEquals(
      fromForm(guard, "page=&optional=&defaulted=&nullable=&refined=&chained="),
      {
        page: 1,
        defaulted: 5,
        nullable: null,
        chained: -5,
        box: false,
        list: [],
      },
    );
    assertEquals(fromForm(O({ page }), "page=3"), { page: 3 });
    assertEquals(parsed(is.NullableOf(page), "", { from: "text" }), null);
    assertEquals(fromForm(O({ page }), "page=3&page=4"), { page: 1 });
    assertEquals(
      parsed(as.Catch(A(is.String), ["a"]), "", { from: "env" }),
      [],
    );
  });

  it("comes after what a model means by null", () => {
    const { validate } =
      toParser(O({ a: as.Optional(page), b: as.Default(page, 5), c: page }), {
        profile: "llm",
      })["~standard"];
    assertEquals(validate({ a: null, b: null, c: null }), {
      value: { b: 5, c: 1 },
    });
  });

  it("leaves a record's key that is a number as it is", () => {
    const guard = is.RecordOf(is.Null, page);
    assertEquals(parsed(guard, { 5: null, x: null }), { 5: null, 1: null });
  });

  it("gives its function all the issues once, also within a union", () => {
    let given: Issue[][] = [];
    const pair = as.Catch(
      O({ a: is.Number, b: is.Number }),
      (issues) => (given.push(issues), { a: 0, b: 0 }),
    );
    const guards: Guard[] = [
      O({ pair }),
      is.UnionOf([O({ pair }), O({ other: is.Null })]),
    ];
    for (const guard of guards.flatMap((guard) => [guard, compile(guard)])) {
      for (const maxIssues of [1, 2, undefined]) {
        given = [];
        assertEquals(parse({ pair: { a: "" } }, guard, { maxIssues }), {
          pair: { a: 0, b: 0 },
        });
        assertEquals(
          given.map((issues) =>
            issues.map(({ code, path }) => [code, ...path])
          ),
          [[["invalid_type", "a"], ["missing_key", "b"]]],
        );
      }
    }
  });

  it("makes a copy for each place, and checks what a function gives", () => {
    const [first, second] = parse(
      [1, 2],
      compile(A(as.Catch(A(is.String), ["a"]))),
    );
    assert(first !== second);
    assertEquals(refusals(as.Catch(is.Port, () => -1), "x"), [[
      "out_of_range",
    ]]);
    assertEquals(parsed(as.Catch(O({ a: as.Default(is.Number, 1) }), {}), 0), {
      a: 1,
    });
  });

  it("hides no exception", () => {
    for (
      const inner of [is.Refine(is.String, boom), as.Mapped(is.String, boom)]
    ) {
      assertThrows(
        () => tryParse("", as.Catch(inner as Guard, () => "")),
        RangeError,
        "boom",
      );
    }
  });

  it("hides no too_deep", () => {
    const deep = nested(1100, null, (next) => ({ next }));
    const chain = fix((self) => is.NullableOf(O({ next: self })));
    for (
      const guard of [
        as.Catch(chain, () => null),
        fix((self) => as.Catch(is.NullableOf(O({ next: self })), () => null)),
      ]
    ) {
      assertEquals(refused(guard, deep)[0].code, "too_deep");
    }
    const late = as.Catch(
      O({ a: is.Number, b: chain }),
      () => ({ a: 0, b: null }),
    );
    assertEquals(refused(late, { a: "", b: deep }).at(-1)!.code, "too_deep");
  });

  it("ends on cyclic data", () => {
    const cycle: Record<string, unknown> = { v: "" };
    cycle.next = cycle;
    const inUnion = fix((self) =>
      is.UnionOf([
        O({ next: as.Catch(as.Optional(self), () => undefined), w: is.String }),
        O({ q: is.String }),
      ])
    );
    refused(inUnion, cycle);
    const inIntersection = fix((self) =>
      is.IntersectionOf([
        as.Catch(
          O({ next: as.Optional(self), w: is.String }),
          () => ({ w: "" }),
        ),
        O({ v: is.String }),
      ])
    );
    assertEquals(parse(cycle, inIntersection), { v: "", w: "" });
  });

  it("loses in a union to a member that takes the value", () => {
    assertEquals(parsed(is.UnionOf([page, as.Trimmed(is.String)]), " a"), "a");
    assertEquals(
      parsed(is.UnionOf([page, is.Boolean]), "true", { from: "text" }),
      true,
    );
    assertEquals(
      parsed(is.UnionOf([page, is.Boolean]), "x", { from: "text" }),
      1,
    );
  });

  it("covers only its own member of an intersection", () => {
    const guard = is.IntersectionOf([
      as.Catch(O({ a: is.Number }), { a: 0 }),
      O({ b: as.Mapped(is.Number, (n) => -n) }),
    ]);
    assertEquals(made(guard, { a: "x", b: 1 }), { a: 0, b: -1 });
    assertEquals(made(guard, { a: 2, b: 1 }), { a: 2, b: -1 });
    assertEquals(refusals(guard, { a: 2, b: "x" }), [["invalid_type", "b"]]);
    refused(is.IntersectionOf([page, is.Positive]), -5);
  });

  it("refuses misuse when it is built", () => {
    assertThrows(
      () => as.Catch(is.Port, -1),
      TypeError,
      "Catch: expected a value that the guard accepts",
    );
    assertThrows(
      () => as.Catch(is.Port, (async () => await 1) as never),
      TypeError,
      "not async",
    );
    assertThrows(
      () => as.Catch(is.Url, new URL("https://a.de")),
      TypeError,
      "a function",
    );
  });
});
