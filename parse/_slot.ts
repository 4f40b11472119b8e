import type { Fallback } from "../_core/guard/description.ts";
import { converts } from "../_core/guard/conversion.ts";
import { isExact } from "../_core/guard/exact.ts";
import { inMask, STRING } from "../_core/guard/mask.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import { tooDeepFault } from "../_core/recursion/too_deep.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { fallbackOf } from "../as/_fallback.ts";
import { asUnoptional } from "../as/optional.ts";
import { FINISHED, type Planner, readIn, type Slot } from "./_plan.ts";
import { Refusal, REFUSED } from "./_refusal.ts";
import { ABSENT, type Reader, type Walk } from "./_walk.ts";
import { isLeaf } from "./forms/_leaf.ts";
import { textSpelling } from "./text/_reader.ts";
import { unsentReader } from "./text/_unsent.ts";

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
  const { mask, recursion } = partOf(guard),
    isOptional = inMask(undefined, mask);
  let readDefault: Reader | null | undefined;
  // To find a default takes each `Lazy` on the way, which may not be ready before.
  function planDefault(): Reader | null {
    const fallback = fallbackOf(guard);
    if (!fallback) return null;
    const read = planner.family.plannerOf(FINISHED).readerOf(
      asUnoptional(guard),
    );
    if (!fallback.isFixed || recursion) {
      return (_, walk) => fillIn(fallback, read, walk);
    }
    // It calls none of the user's code, and cannot need itself.
    return (_, walk) => {
      walk.tally.edits++;
      return read(fallback.make(), walk);
    };
  }
  return (x, walk) => {
    if (readDefault === undefined) readDefault = planDefault();
    if (readDefault) return readDefault(x, walk);
    if (isOptional || x === ABSENT && mayLack) return x;
    // A conversion may make a value of it.
    const value = read(undefined, walk);
    if (value === REFUSED) walk.refusal.isAbsent = x === ABSENT;
    return value === undefined ? x : value;
  };
}

/** Reads `null` as absent, where the guard takes that and does not take `null`. */
function spellNullAsAbsent(slot: Slot): void {
  const { read, readMissing, spelled } = slot;
  const readNull: Reader = (_, walk) => {
    const asItIs = read(null, walk);
    if (asItIs !== REFUSED) return asItIs;
    const { refusal } = walk, value = readMissing(ABSENT, walk);
    return value === REFUSED ? walk.refuse(refusal) : value;
  };
  slot.spelled = (x) => x === null ? readNull : spelled?.(x);
}

/** Leaves out an optional key for which a conversion has found no value. */
function orAbsent(read: Reader): Reader {
  return (x, walk) => {
    const value = read(x, walk);
    return value === REFUSED && walk.refusal.isAbsent ? ABSENT : value;
  };
}

export function newSlot(
  field: AnyGuard,
  planner: Planner,
  isField?: boolean,
): Slot {
  const guard = asUnoptional(field), { mask, check } = partOf(guard);
  const { from } = planner, ofGuard = planner.readerOf(guard);
  const read = guard !== field && converts(guard) ? orAbsent(ofGuard) : ofGuard;
  // A form's line breaks are changed in a string that passes.
  const isPlain = isLeaf(guard) && from !== "form";
  const slot: Slot = {
    guard,
    isPlain,
    mask: from === "form" ? mask! & ~STRING : mask,
    // A guard of files takes an empty one, which text does not.
    check: isPlain && !from ? check : undefined,
    read,
    readPresent: planner.isLiteral ? read : (x, walk) => readIn(slot, x, walk),
    readMissing: missingReader(field, planner),
    spelled: undefined,
  };
  if (from === "form" && isField) slot.readMissing = unsentReader(slot);
  if (from) {
    let spelled: Slot["spelled"];
    slot.spelled = (x) => (spelled ??= textSpelling(slot, planner))(x);
  }
  if (planner.nullIsAbsent) spellNullAsAbsent(slot);
  return slot;
}
