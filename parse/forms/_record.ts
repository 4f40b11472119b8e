import { findingsOf } from "../../_core/explain/explain.ts";
import { keyFault } from "../../_core/explain/key_fault.ts";
import { UNREADABLE } from "../../_core/explain/step.ts";
import type { RecordRule } from "../../_core/guard/form.ts";
import { isNumericName, recordKeys } from "../../_core/reflect/keys.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { fallbackOf } from "../../as/_fallback.ts";
import { asOptional } from "../../as/optional.ts";
import { missingEntryFault } from "../../is/object/_record.ts";
import { isUnknown } from "../../is/value/primitives.ts";
import { type Planner, readerFor, readIn } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import { ABSENT, type Walk } from "../_walk.ts";
import { type Bag, type Field, fieldOf, givenAt, put } from "./_fields.ts";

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
  // To a model, an entry that may be absent may be `null`.
  const slot = planner.slotOf(planner.nullIsAbsent ? asOptional(guard) : guard),
    readKey = planner.readerOf(keyGuard);
  const declared = new Set([...fields.map(({ key }) => key), ...except ?? []]);

  function refusalOfKey(key: string | symbol, walk: Walk): Refusal | undefined {
    if (readKey(key, walk) !== REFUSED) return undefined;
    const { refusal } = walk;
    return isNumericName(key) && readKey(Number(key), walk) !== REFUSED
      ? undefined
      : refusal;
  }

  return (x, copy, refusal, walk) => {
    const given = attempt((x) => recordKeys(x, walk.listKeys), x);
    if (!given) return (refusal ?? new Refusal(x)).addFault(UNREADABLE);
    const keys = fields.length
      ? new Set([...given, ...Reflect.ownKeys(copy)])
      : given;
    const missing = required.length ? new Set(required) : undefined;
    for (const key of keys) {
      const entry = fieldOf(key, guard, slot);
      let value = declared.has(key) ? ABSENT : givenAt(x, entry, walk), part;
      if (!declared.has(key)) {
        const read = readerFor(slot, value);
        if (read) value = read(value, walk);
        if (value === REFUSED) part = walk.refusal;
        // A blank is no entry.
        if (value === ABSENT || part?.isAbsent) continue;
        if (!part) put(copy, entry, value);
      } else if (!Object.hasOwn(copy, key) && !refusal) continue;
      missing?.delete(key);
      const ofKey = refusalOfKey(key, walk);
      if (ofKey) {
        refusal = addKeyFault(refusal ?? new Refusal(x), ofKey, keyGuard, key);
      }
      if (part) (refusal ??= new Refusal(x)).addPart(part, slot.guard, key);
      if (walk.isFull(refusal)) return refusal;
    }
    for (const key of missing ?? []) {
      const value = !declared.has(key) && fallbackOf(guard)
        ? readIn(slot, ABSENT, walk)
        : REFUSED;
      if (value !== REFUSED) put(copy, fieldOf(key, guard, slot), value);
      else (refusal ??= new Refusal(x)).addFault(missingEntryFault(guard, key));
    }
    return refusal;
  };
}
