import type { Fallback } from "../_core/guard/description.ts";
import { isExact } from "../_core/guard/exact.ts";
import { inMask } from "../_core/guard/mask.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import { tooDeepFault } from "../_core/recursion/too_deep.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { fallbackOf } from "../as/_fallback.ts";
import { asUnoptional } from "../as/optional.ts";
import { type Planner, readIn, type Slot } from "./_plan.ts";
import { Refusal, REFUSED } from "./_refusal.ts";
import { ABSENT, type Reader, type Walk } from "./_walk.ts";
import { isLeaf } from "./forms/_leaf.ts";
import { textSpelling } from "./text/_reader.ts";

/** Reads a default, which may leave out keys that have defaults of their own. */
function fillIn({ make }: Fallback, read: Reader, walk: Walk): unknown {
  const filling = walk.filling ??= new Set();
  // A default that needs itself would nest without end.
  if (filling.has(make)) {
    return walk.refuse(new Refusal(undefined).addFault(tooDeepFault()));
  }
  filling.add(make);
  walk.tally.edits++;
  // The new object tells each call from the last, so that no two places share a default.
  const value = read(walk.once([make], make, {}, ABSENT), walk);
  filling.delete(make);
  return value;
}

function missingReader(guard: AnyGuard, planner: Planner): Reader {
  const read = planner.readerOf(guard), mayLack = isExact(formOf(guard));
  const isOptional = inMask(undefined, partOf(guard).mask);
  let readDefault: Reader | null | undefined;
  // To find a default takes each `Lazy` on the way, which may not be ready before.
  function planDefault(): Reader | null {
    const fallback = fallbackOf(guard);
    if (!fallback) return null;
    const read = planner.ofDefaults().readerOf(asUnoptional(guard));
    return (_, walk) => fillIn(fallback, read, walk);
  }
  return (x, walk) => {
    if (readDefault === undefined) readDefault = planDefault();
    if (readDefault) return readDefault(x, walk);
    if (
      isOptional || x === ABSENT && mayLack || read(undefined, walk) !== REFUSED
    ) return x;
    walk.refusal.isAbsent = x === ABSENT;
    return REFUSED;
  };
}

/** Reads `null` as absent, where the guard takes that and does not take `null`. */
function spellNullAsAbsent(slot: Slot): void {
  const { read, readMissing, spelled } = slot;
  const readNull: Reader = (_, walk) => {
    if (read(null, walk) !== REFUSED) return null;
    const { refusal } = walk, value = readMissing(ABSENT, walk);
    return value === REFUSED ? walk.refuse(refusal) : value;
  };
  slot.spelled = (x) => x === null ? readNull : spelled?.(x);
}

export function newSlot(field: AnyGuard, planner: Planner): Slot {
  const guard = asUnoptional(field), { mask, check } = partOf(guard);
  const read = planner.readerOf(guard);
  const slot: Slot = {
    guard,
    mask,
    // A guard of files takes an empty one, which text does not.
    check: isLeaf(guard) && !planner.text ? check : undefined,
    read,
    readPresent: planner.isLiteral ? read : (x, walk) => readIn(slot, x, walk),
    readMissing: missingReader(field, planner),
    spelled: undefined,
  };
  if (planner.text) {
    let spelled: Slot["spelled"];
    slot.spelled = (x) => (spelled ??= textSpelling(slot))(x);
  }
  if (planner.nullIsAbsent) spellNullAsAbsent(slot);
  return slot;
}
