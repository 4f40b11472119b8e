import { as, is, type Predicate } from "@proven/is";
import { boom, hostile, revoked } from "./check.ts";
import type { Dice } from "./dice.ts";

type Guard = Predicate<unknown>;

/** A guard, and a maker of values that are likely to pass it. */
export type Sample = [guard: Guard, make: () => unknown];

const SYMBOL = Symbol("s");
const KEYS = ["a", "b", "0", "f0", "v", "run", "return false", '"\n', SYMBOL];
const TAGS = ["a", "b", "ab", "ba", "", "é", 0, -1.5, NaN, null, true, 1n];

const LEAVES: [Guard, ...unknown[]][] = [
  [is.String, ""],
  [is.Number, 1, NaN],
  [is.Unknown, 1, undefined],
  [is.Null, null],
  [is.Undefined, undefined],
  [is.Integer, 1, 1.5, 2 ** 53],
  [is.Port, 0, -0, 65535, 65536],
  [is.NumberOf({ min: -1, lt: 2 }), -1, 2, 1.5, -Infinity],
  [is.NumberOf({ gt: 0, max: Infinity }), 0, 1, Infinity, NaN],
  [is.NumberOf({ multipleOf: 0.1 }), 0.3, 0.35],
  [is.NonEmptyString, "", "a"],
  [is.StringOf({ minLength: 2, maxLength: 3 }), "😀", "😀😀😀", "ab", "abcd"],
  [is.StringOf({ maxLength: 0 }), "", "a"],
  [is.StringOf({ startsWith: '"', endsWith: "\\" }), '"\\', '"', "\\"],
  [is.StringOf({ includes: "a", pattern: /b/g }), "ab", "a", "b"],
  [is.StringOf({ pattern: /b/y }), "b", "ab"],
  [is.Email, "a@b.co", '"a b"@c.de', "a@b..co"],
  [is.Uuid, "123e4567-e89b-42d3-a456-426614174000", "123e4567"],
  [is.IsoDate, "2024-02-29", "2023-02-29"],
  [is.IsoTimestamp, "2024-02-29T23:59:59Z", "2024-02-30T00:00:00Z"],
  [is.LiteralOneOf(TAGS), ...TAGS],
  [is.JsonValue, [1], { a: undefined }],
  [is.Date, new Date(0)],
  [(x): x is number => x === 7, 7],
];

function junk(dice: Dice): unknown {
  return dice.pick<() => unknown>([
    () => dice.pick(TAGS),
    () => undefined,
    () => [],
    () => ({}),
    revoked,
    hostile,
    () => Object.defineProperty({}, "a", { get: boom, enumerable: true }),
  ])();
}

function objectOf(dice: Dice, fields: [PropertyKey, Sample][]): Sample {
  const guard = is.ObjectOf(
    Object.fromEntries(fields.map(([key, [field]]) => [key, field])),
  );
  return [dice.oneIn(3) ? is.StrictOf(guard) : guard, () =>
    Object.fromEntries([
      ...fields.map(([key, [, make]]) => [key, make()])
        .filter(([, value]) => value !== undefined || dice.oneIn(2)),
      ...dice.oneIn(6) ? [[dice.pick(KEYS), 1]] : [],
    ])];
}

function unionOf(dice: Dice, members: Sample[]): Sample {
  return [
    is.UnionOf(members.map(([guard]) => guard)),
    () => dice.pick(members)[1](),
  ];
}

/** A random guard of any form. Now and then a part of its values is wrong, or cannot be read. */
export function randomSample(dice: Dice, depth: number): Sample {
  const [guard, make] = depth && !dice.oneIn(6)
    ? layer(dice, depth - 1)
    : leaf(dice);
  return [guard, () => dice.oneIn(12) ? junk(dice) : make()];
}

function leaf(dice: Dice): Sample {
  const [guard, ...values] = dice.pick(LEAVES);
  return [guard, () => dice.pick(values)];
}

function layer(dice: Dice, depth: number): Sample {
  const next = (): Sample => randomSample(dice, depth);
  const [item, make] = next(), items = () => dice.list(0, 3, make);
  const fields = () =>
    dice.list(0, 3, (): [PropertyKey, Sample] => [dice.pick(KEYS), next()]);
  const entries = (keys: PropertyKey[]) => () =>
    Object.fromEntries(dice.list(0, 4, () => [dice.pick(keys), make()]));
  const orAbsent = () => dice.oneIn(3) ? undefined : make();
  function tag(): Sample {
    const value = dice.pick(TAGS), guard = is.LiteralOneOf([value]);
    return [
      dice.oneIn(6) ? as.Optional(guard) : guard,
      () => dice.oneIn(6) ? dice.pick(TAGS) : value,
    ];
  }
  return dice.pick<() => Sample>([
    () => objectOf(dice, fields()),
    () => objectOf(dice, [["a", [as.Optional(item), orAbsent]], ...fields()]),
    () =>
      objectOf(dice, [["a", [as.ExactOptional(item), orAbsent]], ...fields()]),
    () => unionOf(dice, dice.list(1, 3, next)),
    () => unionOf(dice, dice.list(2, 3, () => objectOf(dice, fields()))),
    () =>
      unionOf(
        dice,
        dice.list(2, 9, () =>
          objectOf(dice, [["a", [item, make]], ["kind", tag()], [
            "sub",
            tag(),
          ]])),
      ),
    () =>
      unionOf(
        dice,
        dice.list(2, 6, tag).map((
          [first, makeFirst],
        ) => [is.TupleOf([first, item]), () => [makeFirst(), make()]]),
      ),
    () => [is.IntersectionOf([item, is.Not(next()[0])]), make],
    () => [is.ArrayOf(item), items],
    () => [is.ArrayOf(item, { minLength: 1, maxLength: 2 }), items],
    () => [is.ArrayOf(item, { uniqueBy: (x) => x }), items],
    () => [is.TupleOf([item], is.ArrayOf(item, { maxLength: 1 })), items],
    () => [is.ParametersOf([item, as.Optional(item)]), items],
    () => [is.RecordOf(item), entries(KEYS)],
    () => [is.RecordObjectOf(item, is.String), entries(KEYS)],
    () => [is.RecordOf(item, is.Port), entries([0, 80, 80, "08", -1])],
    () => [
      is.RequiredOf(is.RecordOf(item, is.LiteralOneOf(["a", 1]))),
      entries(["a", 1]),
    ],
    () => [is.SetOf(item), () => new Set(items())],
    () => [
      is.MapOf(item, is.Number),
      () => new Map(items().map((x, i) => [i < 2 ? i : "", x])),
    ],
    () => [is.NullableOf(item), () => dice.oneIn(4) ? null : make()],
    () => [is.Not(item), make],
    () => [is.Refine(item, (x) => x !== 1), make],
    () => [is.Lazy(() => item), make],
  ])();
}
