import { findingsOf } from "../../_core/explain/explain.ts";
import { keyFault } from "../../_core/explain/key_fault.ts";
import type { Entries } from "../../_core/plan/plan.ts";
import { type Link, type Readers, REFUSED } from "../../_core/plan/reader.ts";
import { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isNumericName } from "../../_core/reflect/keys.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { isUnknown } from "../../is/value/primitives.ts";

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

/** Refuses a key that has been converted to that of another entry. */
export function refuseRepeatedKey(key: unknown, walk: Walk): typeof REFUSED {
  return walk.refuseValue(key, { expected: "a name of its own" });
}

/** Reads a record's key as it is, or else as the number that it spells. */
function readName(link: Link, key: PropertyKey, walk: Walk): unknown {
  const asItIs = link.read(key, walk), { refusal } = walk;
  if (asItIs !== REFUSED || !isNumericName(key)) return asItIs;
  const asNumber = link.read(Number(key), walk);
  return asNumber === REFUSED ? walk.refuse(refusal) : asNumber;
}

/** Makes the reader that gives a record's key as the copy is to have it. One that is declared by name stays. */
export function keyReader(
  { key, madeKey, declared, readsNumbers }: Entries,
  readers: Readers,
): (key: string | symbol, copy: object, walk: Walk) => string | symbol {
  const sent = readers.linkTo(key);
  if (!madeKey) {
    return (key, _, walk) =>
      readName(sent, key, walk) === REFUSED ? REFUSED : key;
  }
  const check = readers.linkTo(madeKey);
  return (key, copy, walk) => {
    const given = readsNumbers && isNumericName(key) ? Number(key) : key;
    const made = declared.has(key) ? key : readName(sent, given, walk);
    if (made === REFUSED) return REFUSED;
    const name = typeof made === "symbol" ? made : String(made);
    if (readName(check, name, walk) === REFUSED) return REFUSED;
    const isTaken = declared.has(name)
      ? name !== key
      : Object.hasOwn(copy, name);
    return isTaken ? refuseRepeatedKey(key, walk) : name;
  };
}
