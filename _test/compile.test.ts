import {
  as,
  describeGuard,
  getMetadata,
  hasOptional,
  is,
  type Predicate,
} from "@proven/is";
import { compile } from "@proven/is/compile";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { accepts, nested, rejects } from "./support/check.ts";

// `accepts`, `rejects` and `issuesOf` run every other test on compiled guards too.
describe("compile", () => {
  const isPoint = is.ObjectOf({ x: is.Number, y: is.Number });

  it("gives a new guard that is usable wherever the first is", () => {
    const compiled = compile(isPoint);
    assert(compiled !== isPoint);
    assertEquals([describeGuard(compiled), getMetadata(compiled)], [
      describeGuard(isPoint),
      getMetadata(isPoint),
    ]);
    assertStrictEquals(compiled.predObj, isPoint.predObj);
    assertStrictEquals(compile(compiled), compiled);
    assert(hasOptional(compile(as.Optional(isPoint))));
    rejects(is.PickOf(compile(is.StrictOf(compiled)), ["x"]), { x: 1, y: 1 });
  });

  it("serves a guard that refers to its compiled self", () => {
    const isList: Predicate<unknown> = compile(
      is.ArrayOf(is.Lazy(() => isList)),
    );
    accepts(isList, [[], [[]]]);
    rejects(isList, [[1]]);
  });

  it("puts no key or literal into the source", () => {
    const text = '"]); throw "marker"; //';
    const guard = compile(
      is.StrictOf(is.ObjectOf({ [text]: is.LiteralOf(text) })),
    );
    accepts(guard, { [text]: text });
    assert(
      !`${guard}`.includes("marker") && `${guard}`.includes("Array.isArray"),
    );
  });

  it("takes thousands of optional items", () => {
    const guard = is.ParametersOf(new Array(5000).fill(as.Optional(is.Number)));
    accepts(guard, [], [1], new Array(5000).fill(1));
    rejects(guard, ["1"], new Array(5000).fill(1).with(4999, "1"));
  });

  it("writes a shared guard once", () => {
    const guard = nested(
      60,
      is.Null,
      (inner) => is.ObjectOf({ a: inner as never, b: inner as never }),
    );
    assert(!compile(guard as typeof isPoint)({ a: {} }));
  });
});
