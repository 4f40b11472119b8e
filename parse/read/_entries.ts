import { UNREADABLE } from "../../_core/explain/step.ts";
import type { Entries } from "../../_core/plan/plan.ts";
import {
  ABSENT,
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
import { type Bag, givenAt, put } from "./_properties.ts";

/** Reads the entries of `x` into `copy`, which has the declared fields already, and adds their faults to `refusal`. */
type EntriesReader = (
  x: Bag,
  copy: Bag,
  refusal: Refusal | undefined,
  walk: Walk,
) => Refusal | undefined;

export function entriesReader(
  entries: Entries,
  readers: Readers,
): EntriesReader {
  const { keyGuard, takesAnyString, value: slot, required, declared } = entries;
  const values = readers.ofSlot(slot), readKey = keyReader(entries, readers);

  /** A blank is no entry. Nor is a model's `null`, where the key may be absent. */
  function standsForNone(part: Refusal, key: string | symbol): boolean {
    return part.isAbsent ||
      slot.nullIsAbsent && part.value === null && !required.includes(key);
  }

  /** Puts what was made of an entry in the copy, or its faults among the others. */
  function take(
    x: Bag,
    copy: Bag,
    refusal: Refusal | undefined,
    key: string | symbol,
    value: unknown,
    walk: Walk,
  ): Refusal | undefined {
    const part = value === REFUSED ? walk.refusal : undefined;
    if (value === ABSENT || part && standsForNone(part, key)) return refusal;
    const name = takesAnyString && typeof key === "string"
      ? key
      : readKey(key, copy, walk);
    if (name === REFUSED) {
      addKeyFault(refusal ??= new Refusal(x), walk.refusal, keyGuard, key);
    }
    const at = name === REFUSED ? key : name;
    if (!declared.has(key)) put(copy, at, value, at in Object.prototype);
    return part
      ? (refusal ?? new Refusal(x)).addPart(part, slot.guard, key)
      : refusal;
  }

  const addMissing: EntriesReader = (x, copy, refusal, walk) => {
    for (const key of required) {
      if (Object.hasOwn(copy, key) || walk.isFull(refusal)) continue;
      const value = !declared.has(key) && slot.missing().fallback
        ? readIn(values, ABSENT, walk)
        : REFUSED;
      if (value === REFUSED) {
        const fault = missingEntryFault(entries.valueGuard, key);
        (refusal ??= new Refusal(x)).addFault(fault);
      }
      put(copy, key, value, key in Object.prototype);
    }
    return refusal;
  };

  /** The keys of `x`, and those that another member of an intersection has filled in. */
  function keysOf(x: Bag, copy: Bag, walk: Walk): (string | symbol)[] | false {
    const keys = attempt((x) => recordKeys(x, walk.listKeys), x);
    return keys && declared.size
      ? [...new Set([...keys, ...Reflect.ownKeys(copy)])]
      : keys;
  }

  return (x, copy, refusal, walk) => {
    const keys = keysOf(x, copy, walk);
    if (!keys) return (refusal ?? new Refusal(x)).addFault(UNREADABLE);
    for (let i = 0; i < keys.length && !walk.isFull(refusal); i++) {
      let value;
      if (!declared.has(keys[i]!)) {
        value = givenAt(x, keys[i]!, false, walk);
        const read = readerFor(values, value);
        if (read) value = read(value, walk);
      }
      refusal = take(x, copy, refusal, keys[i]!, value, walk);
    }
    return addMissing(x, copy, refusal, walk);
  };
}
