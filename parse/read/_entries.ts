import { UNREADABLE } from "../../_core/explain/step.ts";
import type { Memo } from "../../_core/plan/memos.ts";
import { type Bag, givenAt, put } from "../../_core/plan/parts.ts";
import type { Entries } from "../../_core/plan/plan.ts";
import {
  ABSENT,
  isMarker,
  type Reader,
  readerFor,
  type Readers,
  readIn,
  REFUSED,
} from "../../_core/plan/reader.ts";
import { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { recordKeys } from "../../_core/reflect/keys.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import { missingEntryFault } from "../../is/object/_record.ts";
import { addKeyFault, keyReader } from "./_keys.ts";

/** An object whose declared fields have been read, and whose entries are still to be. */
export class Unfinished {
  constructor(
    readonly x: Bag,
    readonly copy: Bag,
    public refusal: Refusal | undefined,
    readonly memo: Memo | false,
  ) {}
}

/** `readFields` gives an `Unfinished`, or else the result. It has returned before an entry is read, which spares the stack a call. */
export function entriesReader(
  entries: Entries,
  readers: Readers,
  readFields: Reader,
  finish: (object: Unfinished, walk: Walk) => unknown,
): Reader {
  const { keyGuard, takesAnyString, value: slot, required, declared } = entries;
  const values = readers.ofSlot(slot), readKey = keyReader(entries, readers);
  const faultsOf = (at: Unfinished): Refusal =>
    at.refusal ??= new Refusal(at.x);

  /** A blank is no entry. Nor is a model's `null`, where the key may be absent. */
  function standsForNone(part: Refusal, key: string | symbol): boolean {
    return part.isAbsent ||
      slot.nullIsAbsent && part.value === null && !required.includes(key);
  }

  /** Puts what was made of an entry in the copy, or its faults among the others. */
  function take(
    at: Unfinished,
    key: string | symbol,
    value: unknown,
    walk: Walk,
  ): void {
    const part = value === REFUSED ? walk.refusal : undefined;
    if (isMarker(value) && (!part || standsForNone(part, key))) return;
    let name = takesAnyString && typeof key === "string"
      ? key
      : readKey(key, at.copy, walk);
    if (name === REFUSED) {
      addKeyFault(faultsOf(at), walk.refusal, keyGuard, name = key);
    }
    if (!declared.has(key)) put(at.copy, name, value, name in Object.prototype);
    if (part) faultsOf(at).addPart(part, slot.guard, key);
  }

  function addMissing(at: Unfinished, walk: Walk): void {
    for (const key of required) {
      if (Object.hasOwn(at.copy, key) || walk.isFull(at.refusal)) continue;
      const value = !declared.has(key) && slot.missing().isFilledIn
        ? readIn(values, ABSENT, walk)
        : REFUSED;
      if (value === REFUSED) {
        faultsOf(at).addFault(missingEntryFault(entries.valueGuard, key));
      }
      put(at.copy, key, value, key in Object.prototype);
    }
  }

  /** The keys of `x`, and those that another member of an intersection has filled in. */
  function keysOf(at: Unfinished, walk: Walk): (string | symbol)[] | false {
    const keys = attempt((x) => recordKeys(x, walk.listKeys), at.x);
    if (!keys) faultsOf(at).addFault(UNREADABLE);
    return keys && declared.size
      ? [...new Set([...keys, ...Reflect.ownKeys(at.copy)])]
      : keys;
  }

  return (x, walk) => {
    const at = readFields(x, walk);
    if (!(at instanceof Unfinished)) return at;
    const keys = keysOf(at, walk);
    if (!keys) return finish(at, walk);
    for (let i = 0; i < keys.length && !walk.isFull(at.refusal); i++) {
      let value;
      if (!declared.has(keys[i]!)) {
        value = givenAt(at.x, keys[i]!, false, walk);
        const read = readerFor(values, value);
        if (read) value = read(value, walk);
      }
      take(at, keys[i]!, value, walk);
    }
    addMissing(at, walk);
    return finish(at, walk);
  };
}
