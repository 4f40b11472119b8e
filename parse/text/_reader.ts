import { receivedOf } from "../../_core/explain/received.ts";
import {
  conversionOf,
  converts,
  sourceOf,
} from "../../_core/guard/conversion.ts";
import { partOf } from "../../_core/guard/part.ts";
import { partsOf } from "../../_core/guard/split.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import { enters } from "../../is/logic/_alternatives.ts";
import { FINISHED, type Planner, readIn, type Slot } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader, Walk } from "../_walk.ts";
import { isEmptyFile, notGivenReader } from "./_blank.ts";
import { formsSentTo, type Names, namesOf } from "./_declared.ts";
import { hasEntries, recordOf } from "./_entries.ts";
import { convertersOf, isAmbiguous } from "./_readings.ts";
import { holdsLists, mayBeString, soleWantOf, wantsOf } from "./_wants.ts";

/** Makes the function that gives the reader for a value that may stand for another, in a source of text. */
export function textSpelling(
  slot: Slot,
  planner: Planner,
): (x: unknown) => Reader | undefined {
  const { guard, read } = slot, from = planner.from!;
  const wants = wantsOf(guard), sent = wantsOf(guard, true);
  const wantsList = sent.includes("list"), wantsString = sent.some(mayBeString);
  const isUnknown = sent.includes("unknown"), isConverted = converts(guard);
  // A list of such lists would wrap one value without end.
  const takesOne = wants.includes("list") &&
    !(partOf(guard).recursion && holdsLists(guard));
  const isCut = wantsList && (from === "env" || !wants.includes("list"));
  const mayHideBlank = from === "text"
    ? converts(guard, sourceOf)
    : isConverted;
  const mayTakeText = wantsString || isConverted,
    converters = convertersOf(wants);
  const readNotGiven = notGivenReader(slot, planner, isCut);

  function readAs(value: unknown, walk: Walk): unknown {
    walk.tally.edits++;
    return read(value, walk);
  }

  /** In a tuple a blank keeps its place, since the places have meaning. */
  function itemsIn(text: string): string[] {
    return formsSentTo([guard]).some(({ is }) => is === "tuple")
      ? text.split(",").map((item) => item.trim())
      : partsOf(text, ",");
  }

  /** Whether a blank is no value for the guard, whatever a conversion would make of it. */
  function refusesBlank(walk: Walk): boolean {
    const readFinished = planner.family.plannerOf(FINISHED).readerOf(guard);
    return readFinished("", walk) === REFUSED;
  }

  /** A blank is a list of one where that keeps it, or in a form keeps its place. */
  const readBlank: Reader = (x, walk) => {
    const list = takesOne && !isCut ? read([x], walk) : REFUSED;
    const items = list === REFUSED
      ? []
      : [list instanceof Set ? [...list] : list].flat(Infinity);
    const isKept = items.some((item) =>
      from === "form" ? item !== undefined : item === x
    );
    if (!isKept) return readNotGiven(x, walk);
    walk.tally.edits++;
    return list;
  };

  const readText: Reader = (x, walk) => {
    const text = x as string;
    if (mayHideBlank && !text.trim() && refusesBlank(walk)) {
      return readBlank(x, walk);
    }
    let refusal;
    if (mayTakeText) {
      const asItIs = read(x, walk);
      if (asItIs !== REFUSED) return asItIs;
      refusal = walk.refusal;
    }
    const trimmed = text.trim();
    if (from !== "text" && !trimmed) return readBlank(x, walk);
    const values = [];
    let fault;
    for (const convert of converters) {
      const reading = convert(trimmed);
      if (reading.rule) continue;
      const value = readAs(reading.value, walk);
      if (value === REFUSED) fault ??= walk.refusal;
      else values.push(value);
    }
    if (values.length && !isAmbiguous(values)) return values[0];
    if (!values.length) {
      if (takesOne) return readAs(from === "env" ? itemsIn(text) : [x], walk);
      // The fault of a converted value says that it is out of range, and not that it is text.
      refusal = fault ?? refusal;
    }
    return refusal ? walk.refuse(refusal) : read(x, walk);
  };
  const readFormText: Reader = (x, walk) => {
    const text = x as string;
    return readText(
      text.includes("\r") ? text.replaceAll("\r\n", "\n") : x,
      walk,
    );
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
  const readLast: Reader = (x, walk) => {
    const last = peek(x, arrayLength(x) - 1);
    return arrayLength(last) >= 0
      ? walk.refuse(new Refusal(x))
      : readIn(slot, last, walk);
  };
  // A conversion is to see the item, and its own slot would take that out too late.
  const readLastItem = isConverted && !isUnknown ? readLast : orElse(readLast);
  let names: Names | undefined;
  const readRecord: Reader = (x, walk) =>
    readAs(recordOf(x, names ??= namesOf(guard), from), walk);
  const readRecordUnlessWanted = orElse(readRecord);
  // A hidden field stands before its checkbox, for when that is not ticked.
  const lastWins = from === "form" && soleWantOf(sent) === "boolean";

  return (x) => {
    if (typeof x === "string") {
      if (!wantsString && !x.trim()) return readBlank;
      return from === "form" ? readFormText : readText;
    }
    const length = arrayLength(x);
    if (length >= 0) {
      // Some servers give every key as a list.
      const isOne = length === 1 && !wantsList || length > 1 && lastWins;
      return isOne ? readLastItem : undefined;
    }
    const kind = receivedOf(x);
    if (!isUnknown && isEmptyFile(x, kind)) return readNotGiven;
    // A conversion has a slot of its own within.
    if (conversionOf(guard)) return undefined;
    if (hasEntries(kind)) {
      return enters(guard, x) && !isConverted
        ? readRecord
        : readRecordUnlessWanted;
    }
    return takesOne && x !== null && !(isObjectLike(x) && enters(guard, x))
      ? readOne
      : undefined;
  };
}
