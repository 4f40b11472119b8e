// Reads a list, a file or a form that a source of text may have sent in place of another value.
import { catches } from "../../_core/guard/conversion.ts";
import {
  type Reader,
  type Readers,
  readIn,
  REFUSED,
  type SlotReaders,
} from "../../_core/plan/reader.ts";
import type { TextRule } from "../../_core/plan/slot.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { classTagOf, hasEntries } from "../../_core/reflect/class_tag.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import { enters } from "../../is/logic/_alternatives.ts";
import { isEmptyFile, notGivenReader, passingReader } from "./_blank.ts";

/** Makes the `spelled` of a slot in a source of text. */
export function textSpelling(
  rule: TextRule,
  own: SlotReaders,
  readers: Readers,
): (x: unknown) => Reader | undefined {
  if (rule.passesOn) {
    const read = passingReader(own);
    return (x) => arrayLength(x) === 1 ? read : undefined;
  }
  const { present, slot: { guard } } = own, { recordOf } = rule;
  const readNotGiven = notGivenReader(rule, own, readers);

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
    if (!(arrayLength(last) >= 0)) return readIn(own, last, walk);
    return catches(guard) ? present.read(x, walk) : walk.refuseValue(x);
  };
  const readAsItem = rule.unwrapsFirst ? readLast : orElse(readLast);
  const readRecord: Reader = (x, walk) => {
    walk.changes.edits++;
    return present.read(recordOf!(x), walk);
  };
  const readRecordUnlessWanted = orElse(readRecord);

  return (x) => {
    const length = arrayLength(x);
    if (length >= 0) {
      // Some servers give every key as a list.
      const isOne = length === 1 ? rule.unwrapsOne : length && rule.lastWins;
      return isOne ? readAsItem : undefined;
    }
    const kind = classTagOf(x);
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
