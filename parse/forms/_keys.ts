import { findingsOf } from "../../_core/explain/explain.ts";
import { keyFault } from "../../_core/explain/key_fault.ts";
import { converts } from "../../_core/guard/conversion.ts";
import { isNumericName } from "../../_core/reflect/keys.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { isUnknown } from "../../is/value/primitives.ts";
import { FINISHED, type Planner } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader, Walk } from "../_walk.ts";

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
  return walk.refuse(
    new Refusal(key).addFault({ expected: "a name of its own" }),
  );
}

/** Reads a record's key as it is, or else as the number that it spells. */
function readName(read: Reader, key: PropertyKey, walk: Walk): unknown {
  const asItIs = read(key, walk), { refusal } = walk;
  if (asItIs !== REFUSED || !isNumericName(key)) return asItIs;
  const asNumber = read(Number(key), walk);
  return asNumber === REFUSED ? walk.refuse(refusal) : asNumber;
}

/** Makes the reader that gives a record's key as the copy is to have it. One that is `declared` by name stays. */
export function keyReader(
  guard: AnyGuard,
  declared: ReadonlySet<PropertyKey>,
  planner: Planner,
): (key: string | symbol, copy: object, walk: Walk) => string | symbol {
  const read = planner.readerOf(guard);
  if (!converts(guard)) {
    return (key, _, walk) =>
      readName(read, key, walk) === REFUSED ? REFUSED : key;
  }
  const check = planner.family.plannerOf(FINISHED).readerOf(guard);
  return (key, copy, walk) => {
    const made = declared.has(key) ? key : readName(read, key, walk);
    if (made === REFUSED) return REFUSED;
    const name = typeof made === "symbol" ? made : String(made);
    if (readName(check, name, walk) === REFUSED) return REFUSED;
    const isTaken = declared.has(name)
      ? name !== key
      : Object.hasOwn(copy, name);
    return isTaken ? refuseRepeatedKey(key, walk) : name;
  };
}
