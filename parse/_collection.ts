import { arrayLength } from "../_core/reflect/arrays.ts";
import { entriesOf } from "../_core/reflect/collection.ts";
import { attempt } from "../_core/reflect/unreadable.ts";
import {
  ABSENT,
  atOnce,
  type Pass,
  PENDING,
  presentOf,
  type Reader,
  takesAbsence,
  type Walk,
} from "./_pass.ts";
import type { Demands, Dialect, Plan, Planner } from "./_plan.ts";

type Collection = Map<unknown, unknown> | Set<unknown>;

/** The items of a list that stands for a set, as a set's entries. Holes are no items. */
function entriesOfList(list: unknown): [unknown, unknown][] {
  return Object.values(list as unknown[]).map((item) => [item, item]);
}

/** The plan for a value that guards of maps or of sets look into. */
export function planCollection(
  { collections, isRecursive }: Demands,
  planner: Planner,
  { text }: Dialect,
): Plan {
  const { Class, base } = collections[0]!;
  const keyGuards = collections.flatMap(({ key }) => key ?? []),
    valueGuards = collections.map(({ value }) => value);
  const isList = (x: unknown): boolean =>
    text && Class === Set && arrayLength(x) >= 0;

  function* walk(x: unknown, copy: Collection, pass: Pass): Walk {
    if (isList(x)) pass.tally.edits++;
    const entries = attempt(
      (x) => isList(x) ? entriesOfList(x) : [...entriesOf(Class, x)],
      x,
    );
    if (!entries) return pass.fail(x);
    const readKey = planner(keyGuards).read,
      readValue = planner(valueGuards).read;
    for (let [key, value] of entries) {
      if (readValue) value = readValue(value, pass);
      if (value === PENDING) value = yield;
      if (value === ABSENT && !takesAbsence(valueGuards, pass)) continue;
      if (readKey) key = readKey(key, pass);
      if (key === PENDING) key = yield;
      if (copy instanceof Set) copy.add(presentOf(value));
      else copy.set(presentOf(key), presentOf(value));
    }
    return copy;
  }

  const read: Reader = (x, pass) => {
    if (!isList(x) && !base(x)) return x;
    const copy = Class === Set ? new Set() : new Map(),
      steps = walk(x, copy, pass);
    return isRecursive ? pass.once(read, x, steps, copy) : atOnce(steps);
  };
  return { read };
}
