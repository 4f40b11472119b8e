// Reads a copy that one container has made by another, which may be derived
// from it. A part is only checked if both convert it by the same function.
import { later } from "../../_core/guard/later.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import type { Entries, ListNode, ObjectNode } from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { type Container, hasFunction, isSameMaker, makerOf } from "./_notes.ts";

function isDone(guard: AnyGuard, earlier: AnyGuard | undefined): boolean {
  return !!earlier && hasFunction(guard) &&
    isSameMaker(makerOf(guard), makerOf(earlier));
}

function slotAfter(
  slot: Slot,
  earlier: Slot | undefined,
  finished: Planner,
): Slot {
  if (!isDone(slot.guard, earlier?.guard)) return slot;
  const node = finished.nodeOf(slot.guard);
  // No function has made an absent key, or an `undefined` that was let through.
  const missing = later(() =>
    earlier!.missing().takesUndefined
      ? slot.missing()
      : { ...slot.missing(), node, ofAbsent: slot }
  );
  return { ...slot, node, missing, text: undefined };
}

function entriesAfter(
  entries: Entries,
  earlier: Entries | undefined,
  finished: Planner,
): Entries {
  return {
    ...entries,
    key: isDone(entries.keyGuard, earlier?.keyGuard)
      ? finished.nodeOf(entries.keyGuard)
      : entries.key,
    value: slotAfter(entries.value, earlier?.value, finished),
  };
}

function objectAfter(
  node: ObjectNode,
  { fields, entries }: ObjectNode,
  finished: Planner,
): ObjectNode {
  const slots = new Map(fields.map(({ key, slot }) => [key, slot]));
  return {
    ...node,
    fields: node.fields.map((field) => {
      const earlier = slots.get(field.key) ?? entries?.value;
      return { ...field, slot: slotAfter(field.slot, earlier, finished) };
    }),
    entries: node.entries && entriesAfter(node.entries, entries, finished),
  };
}

function listAfter(
  node: ListNode,
  earlier: ListNode,
  finished: Planner,
): ListNode {
  // A reader is made for each slot, so each pair has only one.
  const slots = new Map<Slot, Map<Slot, Slot>>();
  function itemAt(index: number, length: number): Slot {
    const slot = node.itemAt(index, length),
      before = earlier.itemAt(index, length);
    return obtain(
      obtain(slots, slot, () => new Map()),
      before,
      () => slotAfter(slot, before, finished),
    );
  }
  return {
    ...node,
    item: node.item && earlier.item && itemAt(0, 1),
    itemAt,
    rests: node.rests.map(({ tuple, node }) => ({
      tuple,
      // The rest is read from a new array, which has no note.
      node: earlier.rests.some((each) => each.tuple.rest === tuple.rest)
        ? finished.nodeOf(tuple.rest!)
        : node,
    })),
  };
}

/** `node`, for a copy that `earlier` has made. The parts that are converted already are read by `finished`. */
export function containerAfter(
  node: Container,
  earlier: Container,
  finished: Planner,
): Container {
  if (node.kind === "object" && earlier.kind === "object") {
    return objectAfter(node, earlier, finished);
  }
  if (node.kind === "list" && earlier.kind === "list") {
    return listAfter(node, earlier, finished);
  }
  if (node.kind !== "collection" || earlier.kind !== "collection") return node;
  return {
    ...node,
    key: slotAfter(node.key, earlier.key, finished),
    value: slotAfter(node.value, earlier.value, finished),
  };
}
