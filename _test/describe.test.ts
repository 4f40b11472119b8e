import {
  as,
  describeGuard,
  getMetadata,
  is,
  type Predicate,
  typeName,
} from "@proven/is";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { nested, revoked } from "./support/check.ts";

describe("describeGuard", () => {
  const isTree: Predicate<unknown> = is.ObjectOf({
    children: is.ArrayOf(is.Lazy(() => isTree)),
  });
  const TEXTS: [Predicate<unknown>, string][] = [
    [
      is.ObjectOf({ id: is.Number, tags: as.Optional(is.ArrayOf(is.String)) }),
      "{ id: number; tags?: string[] }",
    ],
    [
      is.ObjectOf({ "a b": as.Readonly(is.LiteralOf("x")) }),
      '{ readonly "a b": "x" }',
    ],
    [is.ArrayOf(is.NullableOf(is.Email)), "(Email | null)[]"],
    [
      is.IntersectionOf([is.UnionOf([is.String, is.Date]), is.Unknown]),
      "(string | Date) & unknown",
    ],
    [
      is.TupleOf([is.String], is.Array, [is.Bigint]),
      "[string, ...unknown[], bigint]",
    ],
    [is.ParametersOf([is.String, as.Optional(is.Number)]), "[string, number?]"],
    [is.UniformTupleOf(2, is.String), "[string, string]"],
    [is.NonEmptyArrayOf(is.String), "[string, ...string[]]"],
    [is.MapOf(is.SetOf(is.Number), is.String), "Map<string, Set<number>>"],
    [is.RecordOf(is.InstanceOf(Error)), "Record<PropertyKey, Error>"],
    [is.ReadonlyOf(is.StrictOf(is.ObjectOf({}))), "Readonly<Strict<{}>>"],
    [is.Not((x): x is 1 => x === 1), "Not<custom>"],
    [is.InRange(0, 1), "number from 0 to 1"],
    [isTree, "{ children: …[] }"],
  ];

  it("writes TypeScript-like text", () => {
    for (const [guard, text] of TEXTS) assertEquals(describeGuard(guard), text);
  });

  it("ends on a guard that would unfold without end", () => {
    const guard = nested(
      40,
      is.Null,
      (inner) => is.TupleOf([inner as never, inner as never]),
    );
    assert(describeGuard(guard as never).includes("…"));
  });
});

describe("getMetadata", () => {
  it("gives the kind and arguments of our guards only", () => {
    assertEquals(getMetadata(is.Port), { kind: "Port", args: [] });
    assertEquals(getMetadata(is.NullableOf(is.String)), {
      kind: "NullableOf",
      args: [is.String],
    });
    assertEquals(getMetadata(is.ArrayOf(is.String)), {
      kind: "ArrayOf",
      args: [is.String],
    });
    assertEquals(getMetadata((x): x is 1 => x === 1), undefined);
  });

  it("is read-only, and freezes nothing of the caller's", () => {
    const members = [is.String], sample = { a: 1 };
    const metadata = getMetadata(is.UnionOf(members))!;
    assert([metadata, metadata.args].every(Object.isFrozen));
    assertThrows(
      () => (metadata.args[0] as unknown[]).push(is.Null),
      TypeError,
    );
    getMetadata(is.EqualTo(sample));
    assert(![members, sample].some(Object.isFrozen));
  });
});

describe("typeName", () => {
  it("names what a value is, and never throws", () => {
    const values = [
      "",
      null,
      undefined,
      () => {},
      [],
      new Map(),
      new Uint8Array(),
      new RangeError(),
      {},
      Object.create(Map.prototype),
      { [Symbol.toStringTag]: "Blob" },
      revoked(),
    ];
    assertEquals(values.map(typeName), [
      "string",
      "null",
      "undefined",
      "function",
      "Array",
      "Map",
      "Uint8Array",
      "Error",
      "Object",
      "Object",
      "Object",
      "Object",
    ]);
  });
});
