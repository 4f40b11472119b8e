import { later } from "../../_core/guard/later.ts";
import {
  ABSENT,
  type Link,
  newLink,
  type Reader,
  type Readers,
  REFUSED,
  type SlotReaders,
} from "../../_core/plan/reader.ts";
import type { Default, Slot, Unsent } from "../../_core/plan/slot.ts";
import { textSpelling } from "./_spelling.ts";
import { stringReader } from "./_string.ts";

function defaultReader(
  { make, node, isSimple }: Default,
  readers: Readers,
): Reader {
  const link = readers.linkTo(node);
  return (_, walk) => {
    walk.changes.edits++;
    if (isSimple) return link.read(make(), walk);
    const filling = walk.filling ??= new Set();
    // A default that needs itself would nest without end.
    if (filling.has(make)) return walk.refuseEndless(undefined);
    filling.add(make);
    // The new object tells each call from the last, so that no two places share a default.
    const value = link.read(walk.once([make], make, {}, ABSENT), walk);
    filling.delete(make);
    return value;
  };
}

/** Reads what an `unsent` field stands for, where `read` finds that it is required. */
function orUnsent(read: Reader, unsent: Unsent, present: Link): Reader {
  return (x, walk) => {
    const value = read(x, walk), { refusal } = walk;
    if (value !== REFUSED || !refusal.isAbsent) return value;
    walk.changes.edits++;
    const made = unsent.make ? present.read(unsent.make(), walk) : REFUSED;
    return made !== REFUSED || unsent.showsFaults ? made : walk.refuse(refusal);
  };
}

function missingReader(slot: Slot, present: Link, readers: Readers): Reader {
  const { fallback, takesUndefined, takesAbsence, node, unsent, ofAbsent } =
    slot
      .missing();
  const link = readers.linkTo(node);
  const read: Reader = fallback
    ? defaultReader(fallback, readers)
    : (x, walk) => {
      if (takesUndefined || takesAbsence && x === ABSENT) return x;
      const value = link.read(undefined, walk);
      if (value === REFUSED) walk.refusal.isAbsent = x === ABSENT;
      return value === undefined ? x : value;
    };
  if (ofAbsent) {
    const { missing } = readers.ofSlot(ofAbsent);
    return (x, walk) => (x === ABSENT ? missing.read : read)(x, walk);
  }
  return unsent ? orUnsent(read, unsent, present) : read;
}

/** Leaves out an optional key for which a conversion has found no value. */
function orAbsent(link: Link, slot: Slot): Link {
  return {
    read(x, walk): unknown {
      const value = link.read(x, walk);
      if (value !== REFUSED || !walk.refusal.isAbsent) return value;
      return walk.refusal.isUndefined && slot.missing().takesUndefined
        ? undefined
        : ABSENT;
    },
  };
}

/** Reads `null` as absent, where the guard takes that and does not take `null`. */
function nullReader({ present, missing, slot }: SlotReaders): Reader {
  return (_, walk) => {
    if (slot.missing().refusesNull) return missing.read(ABSENT, walk);
    const asItIs = present.read(null, walk);
    if (asItIs !== REFUSED) return asItIs;
    const { refusal } = walk, value = missing.read(ABSENT, walk);
    return value === REFUSED ? walk.refuse(refusal) : value;
  };
}

export function slotReaders(slot: Slot, readers: Readers): SlotReaders {
  const { mask = 0, check, text, nullIsAbsent } = slot;
  const link = readers.linkTo(slot.node);
  const present = slot.mayBeEmptied ? orAbsent(link, slot) : link;
  const missing = newLink(() => missingReader(slot, present, readers));
  const own: SlotReaders = {
    slot,
    mask,
    check,
    present,
    missing,
    ofString: text && newLink(() => stringReader(text(), own, readers)),
    spelled: undefined,
  };
  if (text || nullIsAbsent) {
    const readNull = nullIsAbsent && nullReader(own);
    const ofText = text && later(() => textSpelling(text(), own, readers));
    own.spelled = (x) => x === null && readNull || ofText?.()(x);
  }
  return own;
}
