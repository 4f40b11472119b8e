import { partOf } from "../../_core/guard/part.ts";
import { enters } from "../../is/logic/_alternatives.ts";
import type { Slot } from "../_plan.ts";
import { REFUSED } from "../_refusal.ts";
import type { Reader } from "../_walk.ts";
import { soleWantOf, wantsOf } from "./_wants.ts";

/**
 * Makes the reader for a required field that a form has not sent. A form sends
 * nothing for a box that is not ticked or a list with no choice, and so nothing
 * for a group of those either.
 */
export function unsentReader({ guard, read, readMissing }: Slot): Reader {
  const { recursion, marks } = partOf(guard);
  return (x, walk) => {
    const value = readMissing(x, walk), { refusal } = walk;
    if (value !== REFUSED || !refusal.isAbsent) return value;
    const want = soleWantOf(wantsOf(guard, true));
    walk.tally.edits++;
    if (want === "boolean") return read(false, walk);
    if (want === "list") return read([], walk);
    // A recursive group would have groups within it without end.
    if (want !== "object" || recursion) return walk.refuse(refusal);
    const group = read({}, walk);
    // A form shows faults beside its fields, unless the group has a message of its own.
    const isGroup = enters(guard, {}) && !marks?.message;
    return group === REFUSED && !isGroup ? walk.refuse(refusal) : group;
  };
}
