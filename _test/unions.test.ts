import { is, type Predicate } from "@proven/is";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { accepts, faults, messages, rejects } from "./support/check.ts";

const isCircle = is.ObjectOf({
  radius: is.Number,
  kind: is.LiteralOf("circle"),
});
const isBox = is.ObjectOf({
  size: is.ObjectOf({ x: is.Number }),
  kind: is.LiteralOneOf(["box", "cube"]),
});

describe("UnionOf", () => {
  it("reports the member that its tag selects, though another got further", () => {
    const value = { kind: "circle", size: { x: "1" } };
    assertEquals(faults(is.UnionOf([isBox, isCircle]), value), [[
      "missing_key",
      "radius",
    ]]);
    assertEquals(
      faults(
        is.UnionOf([is.Lazy(() => isBox), is.Lazy(() => isCircle)]),
        value,
      ),
      [["missing_key", "radius"]],
    );
    assertEquals(
      faults(is.UnionOf([isBox, is.Refine(isCircle, () => true)]), value),
      [["missing_key", "radius"]],
    );
  });

  it("lists the tags when none matches", () => {
    const guard = is.UnionOf([isBox, isCircle, is.Null]);
    assertEquals(messages(guard, { kind: "line" }), [
      'kind: expected "box" | "cube" | "circle", got string(length 4)',
    ]);
    assertEquals(faults(guard, {}), [["missing_key", "kind"]]);
    assertEquals(messages(guard, 1), ["expected object | null, got number"]);
  });

  it("still tries members that share a tag, or have none", () => {
    const guard = is.UnionOf([
      isBox,
      isCircle,
      is.ObjectOf({ kind: is.LiteralOf("circle"), diameter: is.Number }),
      is.ObjectOf({ id: is.Number }),
      is.String,
    ]);
    accepts(guard, { kind: "circle", diameter: 1 }, { kind: "box", id: 1 }, {
      id: 1,
    }, "a");
    rejects(
      guard,
      { kind: "circle" },
      { kind: "toString" },
      Object.assign([], { kind: "circle", radius: 1 }),
    );
  });

  it("takes a tag of NaN only where its guard does", () => {
    const withTag = (kind: Predicate<unknown>) =>
      is.UnionOf([isCircle, is.ObjectOf({ kind })]);
    accepts(withTag(is.LiteralOneOf([NaN])), { kind: NaN });
    rejects(withTag(is.LiteralOf(NaN)), { kind: NaN });
  });

  it("reports the member that got furthest", () => {
    const guard = is.UnionOf([
      is.String,
      is.ObjectOf({ id: is.Number }),
      is.ObjectOf({ user: is.ObjectOf({ id: is.Number }) }),
    ]);
    assertEquals(faults(guard, { user: { id: "1" } }), [[
      "invalid_type",
      "user",
      "id",
    ]]);
    assertEquals(faults(guard, { id: "1" }), [["invalid_type", "id"]]);
    assertEquals(faults(is.NullableOf(is.Email), "a"), [["invalid_format"]]);
    assertEquals(
      messages(is.NullableOf(is.Refine(is.String, Boolean, "some text")), ""),
      ["expected some text, got string(length 0)"],
    );
  });

  it("or else lists the choices", () => {
    const guard = is.UnionOf([is.String, is.NullishOf(is.LiteralOf(1))]);
    assertEquals(messages(guard, true), [
      "expected string | 1 | null | undefined, got boolean",
    ]);
    assertEquals(faults(guard, true), [["invalid_union"]]);
    assertEquals(faults(is.ObjectOf({ a: is.NullableOf(is.String) }), {}), [[
      "missing_key",
      "a",
    ]]);
    assertEquals(faults(is.UnionOf([is.String, (x): x is 1 => x === 1]), 2), [[
      "invalid_union",
    ]]);
    assertEquals(messages(is.UnionOf([]), 1), ["expected never, got number"]);
  });
});

describe("literals", () => {
  it("compare without coercion", () => {
    accepts(is.LiteralOf(0), 0, -0);
    rejects(is.LiteralOf(0), "0", false, 0n);
    rejects(is.LiteralOf(NaN), NaN);
    accepts(is.LiteralOneOf([NaN, 1n, null]), NaN, 1n, null);
    assertEquals(messages(is.LiteralOneOf(["a\n", 1n]), 2), [
      'expected "a\\n" | 1n, got number',
    ]);
  });
});

describe("Not and Refine", () => {
  it("word their own issue", () => {
    assertEquals(messages(is.Not(is.Null), null), [
      "expected anything but null, got null",
    ]);
    const isSpan = is.Refine(
      is.TupleOf([is.Number, is.Number]),
      ([from, to]) => from <= to,
      "from <= to",
    );
    assertEquals(messages(isSpan, [2, 1]), [
      "expected from <= to, got array(length 2)",
    ]);
    assertEquals(faults(isSpan, [2, 1]), [["custom"]]);
    assertEquals(faults(isSpan, null), [["invalid_type"]]);
  });
});
