import {
  conversionOf,
  converts,
  maps,
  sourceOf,
} from "../../_core/guard/conversion.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import { later } from "../../_core/guard/later.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import { splitList } from "../../_core/guard/split.ts";
import { FINISHED, type Planner } from "../../_core/plan/planner.ts";
import type { TextRule } from "../../_core/plan/slot.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { fallbackOf, hasDefault, isFilledIn } from "../../as/_fallback.ts";
import { asUnoptional } from "../../as/optional.ts";
import { formsSentTo, isForeign, namesOf } from "../text/_declared.ts";
import { recordOf } from "../text/_entries.ts";
import { readingsOf } from "../text/_readings.ts";
import {
  holdsLists,
  mayBeString,
  soleWantOf,
  wantsOf,
} from "../text/_wants.ts";
import { isOrdered } from "./_union.ts";

/** How a variable is cut into the items of `guard`. In a tuple a blank keeps its place, since the places have meaning. */
function cutterFor(guard: AnyGuard): (text: string) => string[] {
  return formsSentTo([guard]).some(({ is }) => is === "tuple")
    ? (text) => text.split(",").map((item) => item.trim())
    : (text) => splitList(text, ",");
}

/** Whether all that is sent for `guard` reaches one of our own guards, within an `as.Mapped` or an `as.Catch`. */
function passesOn(guard: AnyGuard): boolean {
  const conversion = conversionOf(guard), form = formOf(guard);
  if (conversion?.is === "from") {
    return !!conversion.isFinal && !isForeign(form);
  }
  if (conversion) return conversion.is === "catch";
  return (form.is === "refine" || form.is === "lazy") &&
    delegatesOf(form).every(passesOn);
}

/** The rules of the planner's source, as they apply to `field`. */
export function lowerText(field: AnyGuard, planner: Planner): TextRule {
  const guard = asUnoptional(field);
  const from = planner.from!, isForm = from === "form";
  const wants = wantsOf(guard), sent = wantsOf(guard, true);
  const wantsList = sent.includes("list"), wantsString = sent.some(mayBeString);
  const isUnknown = sent.includes("unknown"), isConverted = converts(guard);
  // A list of such lists would wrap one value without end.
  const takesOne = wants.includes("list") &&
    !(partOf(guard).recursion && holdsLists(guard));
  const isCut = wantsList && (from === "env" || !wants.includes("list"));
  const listOf = from === "env" ? cutterFor(guard) : (text: string) => [text];
  // In a form, a blank row keeps its place.
  const keepsItem = (item: unknown, blank: unknown): boolean =>
    isForm ? item !== undefined : item === blank;
  const names = later(() => namesOf(guard, from));
  return {
    // A blank is for the outermost optional mark or default to take.
    passesOn: guard === field && passesOn(guard) &&
      (conversionOf(guard)?.is === "catch" || !fallbackOf(guard)),
    fixesLineBreaks: isForm,
    triesAsIs: wantsString || isConverted || converts(guard, isOrdered),
    converters: readingsOf(wants).map(({ convert }) => convert),
    listOf: takesOne ? listOf : undefined,
    blank: {
      isNeverValue: !wantsString,
      asksFinished: from === "text" ? converts(guard, sourceOf) : isConverted,
      isUnset: from !== "text",
      // An `as.Catch` would take the absent key.
      prefersNull: from !== "text" || isFilledIn(field) && !hasDefault(field),
      keepsItem: takesOne && !isCut ? keepsItem : undefined,
      mayBeEmptyList: isCut,
    },
    unwrapsOne: !wantsList,
    lastWins: isForm && soleWantOf(sent) === "boolean",
    // A conversion is to see the item, and its own slot would take that out too late.
    unwrapsFirst: isConverted && !isUnknown,
    dropsEmptyFile: !isUnknown || formsSentTo([guard]).some(isForeign),
    recordOf: conversionOf(guard) ? undefined : (x) => recordOf(x, names()),
    converts: isConverted,
    keepsNull: isConverted && !maps(guard),
    finished: later(() =>
      planner.for({ ...FINISHED, isUnmapped: true }).nodeOf(guard)
    ),
  };
}
