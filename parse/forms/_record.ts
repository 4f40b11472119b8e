import { findingsOf } from "../../_core/explain/explain.ts";
import { keyFault } from "../../_core/explain/key_fault.ts";
import { UNREADABLE } from "../../_core/explain/step.ts";
import type { RecordRule } from "../../_core/guard/form.ts";
import { isNumericName, recordKeys } from "../../_core/reflect/keys.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { fallbackOf } from "../../as/_fallback.ts";
import { missingEntryFault } from "../../is/object/_record.ts";
import { isUnknown } from "../../is/value/primitives.ts";
import { type Planner, readerFor, readIn } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import { ABSENT, type Walk } from "../_walk.ts";
import { type Bag, type Field, givenAt, put } from "./_fields.ts";

/** An object whose entries are being read. */
interface Entries {
  x: Bag;
  copy: Bag;
  refusal: Refusal | undefined;
}

/** Adds `part`, the refusal by `guard` of the key of the entry at `place`. */
export function addKeyFault(
  refusal: Refusal,
  part: Refusal,
  guard: AnyGuard,
  place: PropertyKey,
): Refusal {
  const worded = new Refusal(part.value, (_, { run }) => [
    keyFault(findingsOf(part.visit(guard), 1, run)[0]!, place),
  ]);
  worded.isTooDeep = part.isTooDeep;
  return refusal.addPart(worded, isUnknown);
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
  const slot = planner.slotOf(guard), readKey = planner.readerOf(keyGuard);
  const declared = new Set([...fields.map(({ key }) => key), ...except ?? []]);

  function refusalOfKey(key: string | symbol, walk: Walk): Refusal | undefined {
    if (readKey(key, walk) !== REFUSED) return undefined;
    const { refusal } = walk;
    return isNumericName(key) && readKey(Number(key), walk) !== REFUSED
      ? undefined
      : refusal;
  }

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
    if (!declared.has(key)) put(copy, key, value);
    const ofKey = refusalOfKey(key, walk);
    if (ofKey) {
      refusal = addKeyFault(refusal ?? new Refusal(x), ofKey, keyGuard, key);
    }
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
