import { UNREADABLE } from "../../_core/explain/step.ts";
import type { RecordRule } from "../../_core/guard/form.ts";
import { inMask } from "../../_core/guard/mask.ts";
import { partOf } from "../../_core/guard/part.ts";
import { recordKeys } from "../../_core/reflect/keys.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import { fallbackOf } from "../../as/_fallback.ts";
import { missingEntryFault } from "../../is/object/_record.ts";
import { isUnknown } from "../../is/value/primitives.ts";
import { type Planner, readerFor, readIn } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import { ABSENT, type Walk } from "../_walk.ts";
import { type Bag, type Field, givenAt, put } from "./_fields.ts";
import { addKeyFault, keyReader } from "./_keys.ts";

/** An object whose entries are being read. */
interface Entries {
  x: Bag;
  copy: Bag;
  refusal: Refusal | undefined;
}

/** Makes the step that reads the entries of records into `copy`, which has the declared `fields` already. */
export function entriesReader(
  { key: keyGuard = isUnknown, value: guard, required, except }: RecordRule,
  fields: Field[],
  planner: Planner,
): (
  x: Bag,
  copy: Bag,
  refusal: Refusal | undefined,
  walk: Walk,
) => Refusal | undefined {
  const declared = new Set([...fields.map(({ key }) => key), ...except ?? []]);
  const slot = planner.slotOf(guard),
    readKey = keyReader(keyGuard, declared, planner);

  const takesAnyString = inMask("", partOf(keyGuard).mask);

  /** A blank is no entry. Nor is a model's `null`, where the key may be absent. */
  function standsForNone(part: Refusal, key: string | symbol): boolean {
    return part.isAbsent ||
      !!planner.nullIsAbsent && part.value === null && !required.includes(key);
  }

  /** Puts what was made of an entry in the copy, or its faults among the others. */
  function take(
    { x, copy, refusal }: Entries,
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
      refusal ??= new Refusal(x);
      addKeyFault(refusal, walk.refusal, keyGuard, key);
    }
    if (!declared.has(key)) put(copy, name === REFUSED ? key : name, value);
    return part
      ? (refusal ?? new Refusal(x)).addPart(part, slot.guard, key)
      : refusal;
  }

  function addMissing(
    { x, copy, refusal }: Entries,
    walk: Walk,
  ): Refusal | undefined {
    for (const key of required) {
      if (Object.hasOwn(copy, key) || walk.isFull(refusal)) continue;
      const value = !declared.has(key) && fallbackOf(guard)
        ? readIn(slot, ABSENT, walk)
        : REFUSED;
      if (value === REFUSED) {
        (refusal ??= new Refusal(x)).addFault(missingEntryFault(guard, key));
      }
      put(copy, key, value);
    }
    return refusal;
  }

  /** The keys of `x`, and those that another member of an intersection has filled in. */
  function keysOf(x: Bag, copy: Bag, walk: Walk): (string | symbol)[] | false {
    const keys = attempt((x) => recordKeys(x, walk.listKeys), x);
    return keys && fields.length
      ? [...new Set([...keys, ...Reflect.ownKeys(copy)])]
      : keys;
  }

  return (x, copy, refusal, walk) => {
    const keys = keysOf(x, copy, walk), entries = { x, copy, refusal };
    if (!keys) return (refusal ?? new Refusal(x)).addFault(UNREADABLE);
    for (let i = 0; i < keys.length && !walk.isFull(entries.refusal); i++) {
      let value;
      if (!declared.has(keys[i]!)) {
        value = givenAt(x, keys[i]!, false, walk);
        const read = readerFor(slot, value);
        if (read) value = read(value, walk);
      }
      entries.refusal = take(entries, keys[i]!, value, walk);
    }
    return addMissing(entries, walk);
  };
}
