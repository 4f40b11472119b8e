import { partOf } from "../../_core/guard/part.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { isFile } from "../../is/builtin/platform.ts";
import { enters } from "../../is/logic/_alternatives.ts";
import { ABSENT, type Pass, type Reader, takesAbsence } from "../_pass.ts";
import { recordOfEntries } from "./_entries.ts";
import { isAmbiguous, readingsOf, valuesIn } from "./_readings.ts";
import { holdsLists, wantsOfAll } from "./_wants.ts";

/** What a form sends for a file input that was left alone. */
function isEmptyFile(x: unknown): boolean {
  return isFile(x) && !peek(x, "name") && peek(x, "size") === 0;
}

/** Makes the reader that turns text into what all of `guards` want, where they do not take it as it is. */
export function textReader(
  guards: readonly AnyGuard[],
  hasDefault: boolean,
): Reader {
  const wants = wantsOfAll(guards), wantsList = wants.includes("list");
  const isUnknown = wants.includes("unknown"),
    wantsString = wants.includes("string") || isUnknown;
  // A list of such lists would wrap one value without end.
  const takesOne = wantsList &&
    !guards.some((guard) => partOf(guard).recursion && holdsLists(guard));

  function convert(x: unknown, pass: Pass): unknown {
    const accepts = (value: unknown): boolean =>
      guards.every((guard) => pass.passes(guard, value));
    if (arrayLength(x) >= 0) {
      // Some servers give every key as a list.
      const isWrapped = !wantsList && arrayLength(x) === 1 && !accepts(x);
      return isWrapped && !Array.isArray(peek(x, 0))
        ? convert(peek(x, 0), pass)
        : x;
    }
    const isText = typeof x === "string";
    if (isText ? !wantsString && !x.trim() : !isUnknown && isEmptyFile(x)) {
      return hasDefault || takesAbsence(guards, pass) || !accepts(null)
        ? ABSENT
        : null;
    }
    if (isObjectLike(x) && guards.some((guard) => enters(guard, x))) {
      return recordOfEntries(x, guards, pass);
    }
    if (
      x === undefined || x === null || x === ABSENT || !isText && !takesOne ||
      accepts(x)
    ) return x;

    const values = isText ? valuesIn(readingsOf(x, wants)) : [],
      accepted = values.filter(accepts);
    if (isAmbiguous(accepted)) return x;
    if (accepted.length) return accepted[0];
    if (takesOne) return [x];
    // The guard can then say that it is out of range, and not that it is text.
    return values.length ? values[0] : x;
  }

  return (x, pass) => {
    const value = convert(x, pass);
    if (!Object.is(value, x)) pass.tally.edits++;
    return value;
  };
}
