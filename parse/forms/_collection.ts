import { entryPlace } from "../../_core/explain/key_fault.ts";
import { UNREADABLE } from "../../_core/explain/step.ts";
import type { CollectionForm } from "../../_core/guard/form.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { everyEntry } from "../../_core/reflect/collection.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import { isUnknown } from "../../is/value/primitives.ts";
import { type Planner, readerFor, readIn } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import { presentOf, type Reader } from "../_walk.ts";
import { addKeyFault, refuseRepeatedKey } from "./_keys.ts";

type Entry = [key: unknown, value: unknown];

export function collectionReader(
  { Class, base, key = isUnknown, value }: CollectionForm,
  isRecursive: boolean,
  planner: Planner,
): Reader {
  const keySlot = planner.slotOf(key), slot = planner.slotOf(value);

  /** Adds the entries of `x` to `entries`, and tells whether all could be read. A list has no keys, and its holes are no items. */
  function list(x: unknown, isList: boolean, entries: Entry[]): boolean {
    if (!isList) {
      return everyEntry(
        Class,
        x,
        (key, value) => entries.push([key, value]) > 0,
      );
    }
    const items = attempt(Object.values, x as unknown[]);
    for (const item of items || []) entries.push([item, item]);
    return !!items;
  }

  return function read(x, walk): unknown {
    const known = isRecursive && walk.memory.recall(read, x);
    if (known) return known;
    const isList = !!planner.from && Class === Set && arrayLength(x) >= 0;
    if (!isList && !base(x)) {
      return walk.refuse(new Refusal(x).addFault({ guard: base, value: x }));
    }
    const copy = Class === Set ? new Set() : new Map(), entries: Entry[] = [];
    const memo = isRecursive && walk.memory.begin(read, x, copy),
      isWhole = list(x, isList, entries);
    if (isList) walk.tally.edits++;
    let refusal: Refusal | undefined;
    for (let i = 0; i < entries.length && !walk.isFull(refusal); i++) {
      const givenKey = entries[i]![0],
        item = entries[i]![1],
        place = entryPlace(Class, givenKey, i);
      const readItem = readerFor(slot, item),
        value = readItem ? readItem(item, walk) : item;
      const part = value === REFUSED && walk.refusal;
      // A blank is no entry.
      if (part && part.isAbsent) continue;
      let key = readIn(keySlot, givenKey, walk);
      if (copy instanceof Map && key !== REFUSED && copy.has(presentOf(key))) {
        key = refuseRepeatedKey(givenKey, walk);
      }
      if (key === REFUSED) {
        refusal = addKeyFault(
          refusal ?? new Refusal(x),
          walk.refusal,
          keySlot.guard,
          place,
        );
      }
      if (part) (refusal ??= new Refusal(x)).addPart(part, slot.guard, place);
      if (copy instanceof Set) copy.add(presentOf(value));
      else copy.set(presentOf(key), presentOf(value));
    }
    if (!isWhole) (refusal ??= new Refusal(x)).addFault(UNREADABLE);
    const value = refusal ? walk.refuse(refusal) : copy;
    return memo ? walk.memory.end(memo, value) : value;
  };
}
