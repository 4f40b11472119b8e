import { entryPlace } from "../../_core/explain/key_fault.ts";
import { UNREADABLE } from "../../_core/explain/step.ts";
import type { CollectionNode } from "../../_core/plan/plan.ts";
import {
  presentOf,
  type Reader,
  readerFor,
  type Readers,
  readIn,
  REFUSED,
} from "../../_core/plan/reader.ts";
import { Refusal } from "../../_core/plan/refusal.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { everyEntry } from "../../_core/reflect/collection.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import { addKeyFault, refuseRepeatedKey } from "./_keys.ts";

type Entry = [key: unknown, value: unknown];

export function collectionReader(
  node: CollectionNode,
  readers: Readers,
): Reader {
  const { Class, base, takesList } = node;
  const keys = readers.ofSlot(node.key), values = readers.ofSlot(node.value);
  const remembers = node.isRecursive && readers.isCareful;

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

  return (x, walk) => {
    const known = remembers && walk.memos.recall(node, x);
    if (known) return known;
    const isList = takesList && arrayLength(x) >= 0;
    if (!isList && !base(x)) {
      return walk.refuseValue(x, { guard: base, value: x });
    }
    const copy = Class === Set ? new Set() : new Map(), entries: Entry[] = [];
    const memo = remembers && walk.memos.begin(node, x, copy),
      isWhole = list(x, isList, entries);
    if (isList) walk.changes.edits++;
    let refusal: Refusal | undefined;
    for (let i = 0; i < entries.length && !walk.isFull(refusal); i++) {
      const givenKey = entries[i]![0],
        item = entries[i]![1],
        place = entryPlace(Class, givenKey, i);
      const readItem = readerFor(values, item),
        value = readItem ? readItem(item, walk) : item;
      const part = value === REFUSED && walk.refusal;
      // A blank is no entry.
      if (part && part.isAbsent) continue;
      let key = readIn(keys, givenKey, walk);
      if (copy instanceof Map && key !== REFUSED && copy.has(presentOf(key))) {
        key = refuseRepeatedKey(givenKey, walk);
      }
      if (key === REFUSED) {
        refusal = addKeyFault(
          refusal ?? new Refusal(x),
          walk.refusal,
          node.key.guard,
          place,
        );
      }
      if (part) {
        (refusal ??= new Refusal(x)).addPart(part, node.value.guard, place);
      }
      if (copy instanceof Set) copy.add(presentOf(value));
      else copy.set(presentOf(key), presentOf(value));
    }
    if (!isWhole) (refusal ??= new Refusal(x)).addFault(UNREADABLE);
    const value = refusal ? walk.refuse(refusal) : copy;
    return memo ? walk.memos.end(memo, value) : value;
  };
}
