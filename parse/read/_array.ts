import type { ArrayForm } from "../../_core/guard/form.ts";
import { addItem } from "../../_core/plan/parts.ts";
import type { ListNode } from "../../_core/plan/plan.ts";
import {
  isMarker,
  isRefused,
  type Reader,
  readerFor,
  type Readers,
} from "../../_core/plan/reader.ts";
import type { Refusal } from "../../_core/plan/refusal.ts";
import { arrayLength, roomFor } from "../../_core/reflect/arrays.ts";
import { listReader } from "./_list.ts";

/** The reader for the usual list, which has only an item and bounds. From any blank or hole on, it leaves the list to `listReader`. */
export function arrayReader(
  node: ListNode,
  readers: Readers,
): Reader | undefined {
  const { item, lists, uniqueBy, isRecursive } = node;
  if (!item || lists.length > 1 || uniqueBy.length) return undefined;
  if (isRecursive && readers.isCareful) return undefined;
  const { min, max } = lists[0] as ArrayForm;
  const slot = readers.ofSlot(item), readOn = listReader(node, readers);

  return (x, walk, progress) => {
    const length = arrayLength(x);
    if (progress || !(length >= min && length <= max)) {
      return readOn(x, walk, progress);
    }
    const copy = roomFor(length);
    let refusal: Refusal | undefined;
    for (let i = 0; i < length; i++) {
      let value;
      try {
        value = (x as unknown[])[i];
      } catch {
        // It is read again, and the fault reported.
      }
      if (value === undefined) {
        return readOn(x, walk, [copy.slice(0, i), refusal]);
      }
      const read = readerFor(slot, value);
      if (read !== undefined) value = read(value, walk);
      if (isRefused(value)) {
        if (walk.refusal.isAbsent) {
          return readOn(x, walk, [[...copy.slice(0, i), value], refusal]);
        }
        refusal = addItem(refusal, x, item, i, walk);
        if (walk.isFull(refusal)) break;
      }
      copy[i] = isMarker(value) ? undefined : value;
    }
    return refusal ? walk.refuse(refusal) : copy;
  };
}
