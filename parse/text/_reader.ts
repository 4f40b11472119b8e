import { receivedOf } from "../../_core/explain/received.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import { enters } from "../../is/logic/_alternatives.ts";
import { readIn, type Slot } from "../_plan.ts";
import { REFUSED } from "../_refusal.ts";
import { ABSENT, type Reader, type Walk } from "../_walk.ts";
import { hasEntries, recordOfEntries } from "./_entries.ts";
import { isAmbiguous, readingsOf, valuesIn } from "./_readings.ts";
import { holdsLists, wantsOf } from "./_wants.ts";

/** What a form sends for a file input that was left alone. Bun gives it no name at all. */
function isEmptyFile(x: unknown): boolean {
  return /^(File|Blob)$/.test(receivedOf(x)) && !peek(x, "name") &&
    peek(x, "size") === 0;
}

/** Makes the function that gives the reader for a value that may stand for another, in a source of text. */
export function textSpelling(slot: Slot): (x: unknown) => Reader | undefined {
  const { guard, read, readMissing } = slot;
  const wants = wantsOf(formOf(guard)), wantsList = wants.includes("list");
  const isUnknown = wants.includes("unknown"),
    wantsString = wants.includes("string") || isUnknown;
  // A list of such lists would wrap one value without end.
  const takesOne = wantsList && !(partOf(guard).recursion && holdsLists(guard));

  function readAs(value: unknown, walk: Walk): unknown {
    walk.tally.edits++;
    return read(value, walk);
  }

  /** A blank is a list of one where that keeps it. Otherwise it is absent, or `null` if only that is allowed. */
  const readBlank: Reader = (x, walk) => {
    const list = takesOne && typeof x === "string" ? read([x], walk) : REFUSED;
    walk.tally.edits++;
    if (list !== REFUSED && [...list as unknown[]].flat(Infinity).includes(x)) {
      return list;
    }
    const value = readMissing(ABSENT, walk), { refusal } = walk;
    if (value !== REFUSED || !refusal.isAbsent) return value;
    return read(null, walk) === REFUSED ? walk.refuse(refusal) : null;
  };

  const readText: Reader = (x, walk) => {
    const asItIs = read(x, walk), { refusal } = walk;
    if (asItIs !== REFUSED) return asItIs;
    const outcomes = valuesIn(readingsOf(x as string, wants))
      .map((value) => ({ value: readAs(value, walk), refusal: walk.refusal }));
    const values = outcomes.map(({ value }) => value).filter((value) =>
      value !== REFUSED
    );
    if (isAmbiguous(values)) return walk.refuse(refusal);
    if (values.length) return values[0];
    // The fault of a converted value says that it is out of range, and not that it is text.
    return takesOne
      ? readAs([x], walk)
      : walk.refuse(outcomes[0]?.refusal ?? refusal);
  };

  /** Makes the reader that reads what `convert` gives, unless the guard takes the value as it is. */
  function orElse(convert: Reader): Reader {
    return (x, walk) => {
      const asItIs = read(x, walk);
      if (asItIs !== REFUSED) return asItIs;
      walk.tally.edits++;
      return convert(x, walk);
    };
  }
  const readOne = orElse((x, walk) => read([x], walk));
  // Some servers give every key as a list.
  const readOnlyItem = orElse((x, walk) =>
    arrayLength(peek(x, 0)) >= 0 ? REFUSED : readIn(slot, peek(x, 0), walk)
  );
  const readRecord: Reader = (x, walk) =>
    readAs(recordOfEntries(x, guard), walk);
  const readRecordUnlessWanted = orElse(readRecord);

  return (x) => {
    if (typeof x === "string") {
      return wantsString || x.trim() ? readText : readBlank;
    }
    const length = arrayLength(x);
    if (length >= 0) {
      return length === 1 && !wantsList ? readOnlyItem : undefined;
    }
    if (!isUnknown && isEmptyFile(x)) return readBlank;
    if (hasEntries(x)) {
      return enters(guard, x) ? readRecord : readRecordUnlessWanted;
    }
    return takesOne && x !== null && !(isObjectLike(x) && enters(guard, x))
      ? readOne
      : undefined;
  };
}
