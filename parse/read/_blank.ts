// What a source of text sends for a value that was not given.
import {
  ABSENT,
  type Reader,
  type Readers,
  REFUSED,
  type SlotReaders,
} from "../../_core/plan/reader.ts";
import type { TextRule } from "../../_core/plan/slot.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { peek } from "../../_core/reflect/unreadable.ts";

/** Whether `x`, of that `kind`, is what a form sends for a file input that was left alone. Bun gives it no name at all. */
export function isEmptyFile(x: unknown, kind: unknown): boolean {
  return (kind === "File" || kind === "Blob") && !peek(x, "name") &&
    peek(x, "size") === 0;
}

/** Makes the reader for what counts as not given: `null` or an absent key, and last an empty list. */
export function notGivenReader(
  { blank: { prefersNull, mayBeEmptyList }, keepsNull, finished }: TextRule,
  { present, missing, slot }: SlotReaders,
  readers: Readers,
): Reader {
  function readNull(walk: Walk): unknown {
    const value = slot.missing().refusesNull
      ? REFUSED
      : present.read(null, walk);
    // The guard may allow what its source does not.
    return value === REFUSED && keepsNull
      ? readers.linkTo(finished()).read(null, walk)
      : value;
  }
  return (_, walk) => {
    walk.changes.edits++;
    const first = prefersNull ? readNull(walk) : REFUSED;
    if (first !== REFUSED) return first;
    const value = missing.read(ABSENT, walk), { refusal } = walk;
    if (value !== REFUSED || !refusal.isAbsent) return value;
    const last = prefersNull ? REFUSED : readNull(walk);
    if (last !== REFUSED) return last;
    return mayBeEmptyList ? present.read([], walk) : walk.refuse(refusal);
  };
}

/** Makes the reader for a blank string. It is a list of one where that keeps it, and else not given. */
export function blankReader(
  rule: TextRule,
  own: SlotReaders,
  readers: Readers,
): Reader {
  const { keepsItem } = rule.blank, { present } = own;
  const readNotGiven = notGivenReader(rule, own, readers);
  if (!keepsItem) return readNotGiven;
  return (x, walk) => {
    const list = present.read([x], walk);
    const items = list === REFUSED
      ? []
      : [list instanceof Set ? [...list] : list].flat(Infinity);
    if (!items.some((item) => keepsItem(item, x))) return readNotGiven(x, walk);
    walk.changes.edits++;
    return list;
  };
}

/** Makes the reader of a slot that passes on what was sent. Only it knows what a form means by a field that was not given. */
export function passingReader({ present, missing }: SlotReaders): Reader {
  return (x, walk) => {
    const value = present.read(x, walk);
    return value === REFUSED && walk.refusal.isAbsent
      ? missing.read(ABSENT, walk)
      : value;
  };
}
