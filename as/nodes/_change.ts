import { later } from "../../_core/guard/later.ts";
import type { ChangeNode, Node } from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import type { Reader, Readers } from "../../_core/plan/reader.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { oneLevelDown, within } from "./_within.ts";

type Lower = (guard: AnyGuard, planner: Planner) => Node;

function newReader(this: ChangeNode, readers: Readers): Reader {
  const { change, list } = this;
  const changed = readers.linkTo(this.changed),
    other = readers.linkTo(this.other);
  return (x, walk) => {
    if (typeof x === "string") {
      const value = change(x);
      if (value !== x) walk.changes.edits++;
      return changed.read(value, walk);
    }
    if (!(arrayLength(x) >= 0)) return other.read(x, walk);
    const node = list();
    return node ? readers.linkTo(node).read(x, walk) : walk.refuseValue(x);
  };
}

/** Makes the `lower` of a mark that changes strings. `lowerChanged` gives the node for the result, if that is read in another way. */
export function lowerChange(
  change: (text: string) => unknown,
  lowerChanged?: Lower,
): Lower {
  return (guard, planner) => {
    const slot = planner.slotOf(guard), other = within(slot);
    return {
      kind: "change",
      change,
      changed: oneLevelDown(guard, lowerChanged?.(guard, planner) ?? other),
      other,
      // Here a list of one must not stand for its item, which would skip the change.
      list: later(() =>
        planner.mayTakeList(guard) && within({ ...slot, text: undefined })
      ),
      newReader,
    };
  };
}
