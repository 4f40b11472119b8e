// Reads a value that a source of text may have sent in place of another.
import { receivedOf } from "../../_core/explain/received.ts";
import {
  type Reader,
  type Readers,
  readIn,
  REFUSED,
  type SlotReaders,
} from "../../_core/plan/reader.ts";
import type { TextRule } from "../../_core/plan/slot.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import { enters } from "../../is/logic/_alternatives.ts";
import { hasEntries } from "../text/_entries.ts";
import { withLineFeeds } from "../text/_line_breaks.ts";
import { blankReader, isEmptyFile, notGivenReader } from "./_blank.ts";

function stringReader(
  rule: TextRule,
  { present }: SlotReaders,
  readBlank: Reader,
  readers: Readers,
): Reader {
  const { fixesLineBreaks, triesAsIs, converters, listOf, blank } = rule;

  function countsAsBlank(text: string, walk: Walk): boolean {
    if (blank.isNeverValue) return !text.trim();
    return blank.asksFinished && !text.trim() &&
      readers.linkTo(rule.finished()).read("", walk) === REFUSED;
  }

  /** Reads what `text` stands for, since it is no value as it is. */
  function readConverted(text: string, walk: Walk): unknown {
    const asItIs = triesAsIs ? walk.refusal : undefined;
    let value: unknown = REFUSED, fault;
    for (const convert of converters) {
      const converted = convert(text);
      if (converted === undefined) continue;
      walk.changes.edits++;
      const next = present.read(converted, walk);
      if (next === REFUSED) fault ??= walk.refusal;
      else if (value === REFUSED) value = next;
      // It is a number, and a boolean too.
      else if (typeof next === "boolean" || typeof value === "boolean") {
        return asItIs ? walk.refuse(asItIs) : present.read(text, walk);
      }
    }
    if (value !== REFUSED) return value;
    if (listOf) {
      walk.changes.edits++;
      return present.read(listOf(text), walk);
    }
    // The fault of a converted value says that it is out of range, and not that it is text.
    const refusal = fault ?? asItIs;
    return refusal ? walk.refuse(refusal) : present.read(text, walk);
  }

  return (x, walk) => {
    const text = fixesLineBreaks ? withLineFeeds(x as string) : x as string;
    if (countsAsBlank(text, walk)) return readBlank(text, walk);
    if (triesAsIs) {
      const value = present.read(text, walk);
      if (value !== REFUSED) return value;
      if (blank.isUnset && !text.trim()) return readBlank(text, walk);
    }
    return readConverted(text, walk);
  };
}

/** Makes the `spelled` of a slot in a source of text. */
export function textSpelling(
  rule: TextRule,
  own: SlotReaders,
  readers: Readers,
): (x: unknown) => Reader | undefined {
  const { present, slot: { guard } } = own, { recordOf } = rule;
  const readNotGiven = notGivenReader(rule, own, readers);
  const readBlank = blankReader(rule, own, readNotGiven);
  const readString = stringReader(rule, own, readBlank, readers);

  /** Makes the reader that has `respell` read a value, unless the guard takes it as it is. */
  function orElse(respell: Reader): Reader {
    return (x, walk) => {
      const asItIs = present.read(x, walk);
      if (asItIs !== REFUSED) return asItIs;
      walk.changes.edits++;
      return respell(x, walk);
    };
  }
  const readAsList = orElse((x, walk) => present.read([x], walk));
  const readLast: Reader = (x, walk) => {
    const last = peek(x, arrayLength(x) - 1);
    return arrayLength(last) >= 0
      ? walk.refuseValue(x)
      : readIn(own, last, walk);
  };
  const readAsItem = rule.unwrapsFirst ? readLast : orElse(readLast);
  const readRecord: Reader = (x, walk) => {
    walk.changes.edits++;
    return present.read(recordOf!(x), walk);
  };
  const readRecordUnlessWanted = orElse(readRecord);

  return (x) => {
    if (typeof x === "string") return readString;
    const length = arrayLength(x);
    if (length >= 0) {
      // Some servers give every key as a list.
      const isOne = length === 1 ? rule.unwrapsOne : length && rule.lastWins;
      return isOne ? readAsItem : undefined;
    }
    const kind = receivedOf(x);
    if (rule.dropsEmptyFile && isEmptyFile(x, kind)) return readNotGiven;
    if (!recordOf) return undefined;
    if (hasEntries(kind)) {
      return enters(guard, x) && !rule.converts
        ? readRecord
        : readRecordUnlessWanted;
    }
    return rule.listOf && x !== null && !(isObjectLike(x) && enters(guard, x))
      ? readAsList
      : undefined;
  };
}
