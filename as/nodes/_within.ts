import type { Node, WithinNode } from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import {
  presentOf,
  type Reader,
  readerFor,
  type Readers,
  REFUSED,
  type SlotReaders,
} from "../../_core/plan/reader.ts";
import type { Edit } from "../../_core/plan/refusal.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import { partOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** The reader for `x` in a slot within a conversion. Whether `null` stands for an absent key is for the slot around that to say. */
export function readerWithin(
  slot: SlotReaders,
  x: unknown,
): Reader | undefined {
  return x === null ? slot.present.read : readerFor(slot, x);
}

function newReader(this: WithinNode, readers: Readers): Reader {
  const { slot, edit } = this, inner = readers.ofSlot(slot);
  return (x, walk) => {
    const read = readerWithin(inner, x), value = read ? read(x, walk) : x;
    return value === REFUSED
      ? walk.refuseAs(slot.guard, x, edit)
      : presentOf(value);
  };
}

/** The node that reads a value in `slot`, from within a conversion. */
export function within(slot: Slot, edit?: Edit): WithinNode {
  return { kind: "within", slot, edit, newReader };
}

/** The node that reads a value by `guard` as text, whatever the source around it is. */
export function lowerAsText(guard: AnyGuard, planner: Planner): Node {
  const { from = "text", nullIsAbsent } = planner;
  const ofText = planner.for({ from, nullIsAbsent });
  return within(ofText.slotOf(guard), ofText.addCause);
}

/** `node`, for what a conversion has made of a primitive. That counts as a level, or a recursive guard could go on for ever. */
export function oneLevelDown(guard: AnyGuard, node: Node): Node {
  return partOf(guard).recursion ? { kind: "lazy", target: () => node } : node;
}
