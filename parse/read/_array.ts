import type { ArrayForm } from "../../_core/guard/form.ts";
import type { ListNode } from "../../_core/plan/plan.ts";
import {
  isMarker,
  type Reader,
  readerFor,
  type Readers,
} from "../../_core/plan/reader.ts";
import { arrayLength, roomFor } from "../../_core/reflect/arrays.ts";
import { listReader } from "./_list.ts";

/** The reader for the usual list, which has only an item and bounds. From any fault or hole on, it leaves the list to `listReader`. */
export function arrayReader(
  node: ListNode,
  readers: Readers,
): Reader | undefined {
  const { item, lists, uniqueBy, isRecursive } = node;
  if (!item || lists.length > 1 || uniqueBy.length) return undefined;
  if (isRecursive && readers.isCareful) return undefined;
  const { min, max } = lists[0] as ArrayForm;
  const slot = readers.ofSlot(item), readOn = listReader(node, readers);

  return (x, walk, made) => {
    const length = arrayLength(x);
    if (made || !(length >= min && length <= max)) return readOn(x, walk, made);
    const copy = roomFor(length);
    for (let i = 0; i < length; i++) {
      let value;
      try {
        value = (x as unknown[])[i];
      } catch {
        // It is read again, and the fault reported.
      }
      if (value === undefined) return readOn(x, walk, copy.slice(0, i));
      const read = readerFor(slot, value);
      copy[i] = value = read ? read(value, walk) : value;
      if (isMarker(value)) return readOn(x, walk, copy.slice(0, i + 1));
    }
    return copy;
  };
}
