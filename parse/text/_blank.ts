import { converts } from "../../_core/guard/conversion.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import { FINISHED, type Planner, type Slot } from "../_plan.ts";
import { REFUSED } from "../_refusal.ts";
import { ABSENT, type Reader, type Walk } from "../_walk.ts";

/** Whether `x`, of that `kind`, is what a form sends for a file input that was left alone. Bun gives it no name at all. */
export function isEmptyFile(x: unknown, kind: string): boolean {
  return (kind === "File" || kind === "Blob") && !peek(x, "name") &&
    peek(x, "size") === 0;
}

/**
 * Makes the reader for a blank that counts as not given. `"text"` prefers an
 * absent key to `null`, and the other sources `null`. A list that `isCut` from
 * a string has no other way to be empty.
 */
export function notGivenReader(
  { guard, read, readMissing }: Slot,
  { from, family }: Planner,
  isCut: boolean,
): Reader {
  function readNull(walk: Walk): unknown {
    const value = read(null, walk);
    // The guard may allow what its source does not.
    return value === REFUSED && converts(guard)
      ? family.plannerOf(FINISHED).readerOf(guard)(null, walk)
      : value;
  }
  return (_, walk) => {
    walk.tally.edits++;
    const first = from === "text" ? REFUSED : readNull(walk);
    if (first !== REFUSED) return first;
    const value = readMissing(ABSENT, walk), { refusal } = walk;
    if (value !== REFUSED || !refusal.isAbsent) return value;
    const last = from === "text" ? readNull(walk) : REFUSED;
    if (last !== REFUSED) return last;
    return isCut ? read([], walk) : walk.refuse(refusal);
  };
}
