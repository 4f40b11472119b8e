// Reads a string from a source of text, where it may stand for another value.
import {
  isRefused,
  type Reader,
  type Readers,
  REFUSED,
  type SlotReaders,
} from "../../_core/plan/reader.ts";
import type { TextRule } from "../../_core/plan/slot.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isBlank, withLineFeeds } from "../../_core/plan/white_space.ts";
import { blankReader, passingReader } from "./_blank.ts";

export function stringReader(
  rule: TextRule,
  own: SlotReaders,
  readers: Readers,
): Reader {
  const { fixesLineBreaks, triesAsIs, converters, listOf, blank } = rule;
  if (rule.passesOn) return passingReader(own);
  const { present } = own;
  const readBlank = blankReader(rule, own, readers);

  function countsAsBlank(text: string, walk: Walk): boolean {
    if (blank.isNeverValue) return isBlank(text);
    return blank.asksFinished && isBlank(text) &&
      readers.linkTo(rule.finished()).read("", walk) === REFUSED;
  }

  /** Reads what `text` stands for, since it is no value as it is. */
  function readConverted(text: string, walk: Walk): unknown {
    const asItIs = triesAsIs ? walk.refusal : undefined;
    let value: unknown = REFUSED, fault;
    for (let i = 0; i < converters.length; i++) {
      const converted = converters[i]!(text);
      if (converted === undefined) continue;
      walk.changes.edits++;
      const next = present.read(converted, walk);
      if (isRefused(next)) fault ??= walk.refusal;
      else if (converters.length === 1) return next;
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
      if (!isRefused(value)) return value;
      if (blank.isUnset && isBlank(text)) return readBlank(text, walk);
    }
    return readConverted(text, walk);
  };
}
