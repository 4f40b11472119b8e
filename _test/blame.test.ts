import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { describeGuard, is, type Predicate, validate } from "@proven/is";
import { issuesOf } from "./support/check.ts";
import { Dice } from "./support/dice.ts";
import { trials } from "./support/random_guards.ts";
import {
  damage,
  keysOf,
  randomMembers,
  type Shape,
  shapeAt,
  TAG_KEYS,
  unionOf,
  valueOf,
} from "./support/random_unions.ts";

type Bag = Record<PropertyKey, unknown>;

function isOfKind(shape: Shape, x: unknown): boolean {
  if (shape.is === "tag") return x === shape.value;
  if (shape.is === "array" || shape.is === "tuple") return Array.isArray(x);
  return typeof x === shape.is && x !== null && !Array.isArray(x);
}

/** What the rule counts, in the order in which it does. */
function tally(shape: Shape, x: unknown) {
  const sum = { declared: 0, misfits: 0, faults: 0, inside: 0 };
  if (!isOfKind(shape, x)) {
    return { ...sum, misfits: Object(x) === x ? 1 : 0, faults: 1 };
  }
  for (const key of keysOf(x)) {
    const wanted = shapeAt(shape, key);
    if (!wanted) {
      if (shape.is === "object" && shape.strict) sum.faults++;
      continue;
    }
    const part = tally(wanted, (x as Bag)[key]);
    sum.declared++;
    sum.misfits += part.misfits;
    sum.faults += part.faults;
    if (part.faults) sum.inside += part.declared + part.inside;
  }
  if (shape.is === "tuple" && shape.parts.length !== keysOf(x).length) {
    sum.faults++;
  }
  if (shape.is === "object") {
    sum.faults += Object.entries(shape.parts)
      .filter(([key, part]) => !part.optional && !(key in (x as Bag))).length;
  }
  return sum;
}

/** The member that the documented rule blames. */
function closest(members: Shape[], x: Bag): Shape {
  let left = members.filter((member) => isOfKind(member, x));
  for (const key of TAG_KEYS) {
    const partOf = (member: Shape): Shape | undefined =>
      member.is === "array" ? undefined : shapeAt(member, key);
    const tagOf = (member: Shape) => {
      const part = partOf(member);
      return part?.is === "tag" ? part : undefined;
    };
    const tags = left.map(tagOf).filter((tag) => !!tag);
    const differ = tags.some(({ value, optional }) =>
      value !== tags[0].value || !optional !== !tags[0].optional
    );
    if (!differ || !tags.some(({ value }) => value === x[key])) continue;
    left = [
      ...left.filter((member) => tagOf(member)?.value === x[key]),
      // A member that takes any text there is not ruled out.
      ...left.filter((member) => partOf(member)?.is === "string"),
    ];
  }
  return left.map((member) => ({ member, ...tally(member, x) })).sort((a, b) =>
    b.declared - a.declared || a.misfits - b.misfits || a.faults - b.faults ||
    b.inside - a.inside
  )[0].member;
}

describe("a valid value of a random union, damaged in one place", () => {
  it("has its issue there, if its member is still the closest", () => {
    const dice = new Dice(1);
    let tried = 0;
    for (let i = 0; i < 1500; i++) {
      const members = randomMembers(dice), guard = unionOf(dice, members);
      for (const member of members) {
        const x = valueOf(dice, member) as Bag;
        assert(guard(x));
        const place = damage(dice, member, x), result = validate(x, guard);
        assertEquals(result.ok, members.some((each) => !tally(each, x).faults));
        if (result.ok || closest(members, x) !== member) continue;
        tried++;
        const paths = result.issues.map(({ path }) => path);
        if (JSON.stringify(paths) === JSON.stringify([place])) continue;
        assertEquals(
          paths,
          [place],
          `${JSON.stringify(x)} as ${describeGuard(guard)}`,
        );
      }
    }
    assert(tried > 3000, `only ${tried} were tried`);
  });
});

describe("maxIssues", () => {
  function issuesUpTo(
    guard: Predicate<unknown>,
    x: unknown,
    maxIssues: number,
  ) {
    const result = validate(x, guard, { maxIssues });
    return result.ok ? [] : result.issues;
  }

  it("gives the first n of all issues, for every n", () => {
    const random = trials({
      keys: ["a", "b", "c"],
      leaves: [[is.String, ""], [is.Port, 80], [is.Email, "a@b.co"], [
        is.Null,
        null,
      ]],
    });
    let cutShort = 0;
    fc.assert(
      fc.property(random, random, ([first, values], [second, others]) => {
        // Each guard also gets the other's values, which have many faults.
        const all = [...values, ...others];
        const guard = is.IntersectionOf([
          is.ArrayOf(is.NullableOf(first.guard), { minLength: 20 }),
          is.ArrayOf(second.guard, { uniqueBy: (item) => typeof item }),
        ]);
        const full = issuesUpTo(guard, all, Infinity);
        assertEquals(issuesOf(guard, all), full.slice(0, 100));
        for (let n = 1; n <= full.length + 1; n++) {
          assertEquals(issuesUpTo(guard, all, n), full.slice(0, n));
        }
        cutShort += full.length - 1;
      }),
      { seed: 1, numRuns: 60 },
    );
    assert(cutShort > 600, `only ${cutShort} lists were cut short`);
  });
});
