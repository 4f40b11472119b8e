import { as, is, type Predicate } from "@proven/is";
import type { Dice } from "./dice.ts";

type Guard = Predicate<unknown>;
type Bag = Record<PropertyKey, unknown>;

/** A rule as data, from which both a guard and a naive model are made. */
export type Shape =
  & { optional?: boolean }
  & (
    | { is: "string" | "number" }
    | { is: "tag"; value: string }
    | { is: "object"; parts: Record<string, Shape>; strict: boolean }
    | { is: "tuple"; parts: Shape[] }
    | { is: "array"; item: Shape }
  );

const KEYS = ["a", "b", "c", "d", "e"];

/** The keys of the first and second tag of an object, and of a tuple's. */
export const TAG_KEYS = ["kind", "sub", 0];

function randomFields(dice: Dice, depth: number): Record<string, Shape> {
  return Object.fromEntries(dice.list(1, 4, () => [
    dice.pick(KEYS),
    { ...randomShape(dice, depth), optional: dice.oneIn(4) },
  ]));
}

function randomShape(dice: Dice, depth: number): Shape {
  switch (dice.below(depth ? 5 : 2)) {
    case 0:
      return { is: "string" };
    case 1:
      return { is: "number" };
    case 2:
      return { is: "array", item: randomShape(dice, depth - 1) };
    default:
      return {
        is: "object",
        parts: randomFields(dice, depth - 1),
        strict: dice.oneIn(4),
      };
  }
}

/** The members of a union, of which none, some or all have tags. */
export function randomMembers(dice: Dice): Shape[] {
  const taggedInFour = dice.pick([0, 0, 3, 4]);
  const tag = (): Shape => ({ is: "tag", value: dice.pick(["x", "y", "z"]) });
  return dice.list(2, 6, (): Shape => {
    const isTagged = dice.below(4) < taggedInFour;
    if (dice.oneIn(8)) return { is: "array", item: randomShape(dice, 1) };
    if (dice.oneIn(4)) {
      const parts = dice.list(1, 3, () => randomShape(dice, 1));
      return { is: "tuple", parts: isTagged ? [tag(), ...parts] : parts };
    }
    const parts = randomFields(dice, 2);
    if (isTagged) parts.kind = { ...tag(), optional: dice.oneIn(5) };
    if (isTagged && dice.oneIn(2)) parts.sub = tag();
    return { is: "object", parts, strict: dice.oneIn(4) };
  });
}

function guardOf(shape: Shape): Guard {
  if (shape.optional) {
    return as.Optional(guardOf({ ...shape, optional: false }));
  }
  switch (shape.is) {
    case "string":
      return is.String;
    case "number":
      return is.Number;
    case "tag":
      return is.LiteralOf(shape.value);
    case "array":
      return is.ArrayOf(guardOf(shape.item));
    case "tuple":
      return is.TupleOf(shape.parts.map(guardOf));
    case "object":
      return objectOf(Object.entries(shape.parts), shape.strict);
  }
}

function objectOf(parts: [string, Shape][], strict = false): Guard {
  const fields = parts.map(([key, part]) => [key, guardOf(part)]);
  return is.ObjectOf(Object.fromEntries(fields), { strict });
}

/** The guard of `shape`, in one of the spellings that must not change whom a union blames. */
function disguised(dice: Dice, shape: Shape): Guard {
  let guard = guardOf(shape);
  if (shape.is === "object" && !shape.strict && dice.oneIn(3)) {
    const parts = Object.entries(shape.parts), cut = dice.below(parts.length);
    guard = is.IntersectionOf([
      objectOf(parts.slice(0, cut)),
      objectOf(parts.slice(cut)),
    ]);
  }
  const lazy = dice.oneIn(4) ? is.Lazy(() => guard) : guard;
  return dice.oneIn(4) ? is.Refine(lazy, () => true) : lazy;
}

/** The union of `members`, some of them grouped in unions of their own. */
export function unionOf(dice: Dice, members: Shape[]): Guard {
  const guards = members.map((member) => disguised(dice, member));
  while (guards.length > 2 && dice.oneIn(2)) {
    const at = dice.below(guards.length - 1);
    const group = is.UnionOf(guards.slice(at, at + 2));
    guards.splice(at, 2, dice.oneIn(2) ? group : is.Lazy(() => group));
  }
  return is.UnionOf(guards);
}

export function valueOf(dice: Dice, shape: Shape): unknown {
  switch (shape.is) {
    case "string":
      return "text";
    case "number":
      return 1;
    case "tag":
      return shape.value;
    case "array":
      return dice.list(1, 3, () => valueOf(dice, shape.item));
    case "tuple":
      return shape.parts.map((part) => valueOf(dice, part));
    case "object":
      return Object.fromEntries(
        Object.entries(shape.parts)
          .filter(([, part]) => !part.optional || dice.oneIn(2))
          .map(([key, part]) => [key, valueOf(dice, part)]),
      );
  }
}

/** What `shape` wants at `key`, if it declares that. */
export function shapeAt(shape: Shape, key: PropertyKey): Shape | undefined {
  if (shape.is === "array") {
    return typeof key === "number" ? shape.item : undefined;
  }
  return "parts" in shape ? (shape.parts as never)[key] : undefined;
}

export function keysOf(x: unknown): PropertyKey[] {
  if (Array.isArray(x)) return [...x.keys()];
  return typeof x === "object" && x ? Object.keys(x) : [];
}

/** Spoils a valid container in one place, and returns the path to that. */
export function damage(dice: Dice, shape: Shape, x: Bag): PropertyKey[] {
  const keys = keysOf(x);
  if (shape.is === "object" && shape.strict && dice.oneIn(4)) {
    x.extra = 1;
    return ["extra"];
  }
  const key = keys.length
    ? dice.pick(keys)
    : Object.keys((shape as { parts: object }).parts)[0];
  const part = shapeAt(shape, key)!;
  if (keysOf(x[key]).length && !dice.oneIn(3)) {
    return [key, ...damage(dice, part, x[key] as Bag)];
  }
  if (shape.is === "object" && !part.optional && dice.oneIn(3)) delete x[key];
  else x[key] = dice.pick([null, true, part.is === "object" ? [] : {}]);
  return [key];
}
