import type { ArrayForm } from "../../_core/guard/form.ts";
import { arrayLength, roomFor } from "../../_core/reflect/arrays.ts";
import { readerFor, type Slot } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import { presentOf, type Reader, type Walk } from "../_walk.ts";

/** An array whose items all have one slot, and no rule among them. */
interface Uniform {
  lists: readonly ArrayForm[];
  slot: Slot;
  /** Reads on after the items in `copy`, which have the faults of `refusal`. */
  readOn(x: unknown, walk: Walk, copy?: unknown[], refusal?: Refusal): unknown;
}

/** Adds the fault that has just been found in an item to those of `x`. */
export function addItem(
  refusal: Refusal | undefined,
  x: unknown,
  { guard }: Slot,
  index: number,
  walk: Walk,
): Refusal {
  return (refusal ?? new Refusal(x)).addPart(walk.refusal, guard, index);
}

/** Makes the reader for as much of such an array as has no hole or `undefined`, which needs no bookkeeping. */
export function uniformReader({ lists, slot, readOn }: Uniform): Reader {
  const min = Math.max(...lists.map(({ min }) => min));
  const max = Math.min(...lists.map(({ max }) => max));
  return (x, walk) => {
    const length = arrayLength(x);
    if (!(length >= min && length <= max)) return readOn(x, walk);
    const copy = roomFor(length);
    let refusal: Refusal | undefined;
    for (let i = 0; i < length; i++) {
      let item;
      try {
        item = (x as unknown[])[i];
      } catch {
        // The other reader tries again, and records a failure.
      }
      if (item === undefined) return readOn(x, walk, copy.slice(0, i), refusal);
      const read = readerFor(slot, item),
        value = read ? read(item, walk) : item;
      if (value === REFUSED) {
        refusal = addItem(refusal, x, slot, i, walk);
        if (walk.isFull(refusal)) break;
      }
      copy[i] = presentOf(value);
    }
    return refusal ? walk.refuse(refusal) : copy;
  };
}
