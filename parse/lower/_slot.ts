import {
  catches,
  conversionOf,
  converts,
  maps,
} from "../../_core/guard/conversion.ts";
import { isExact } from "../../_core/guard/exact.ts";
import { later } from "../../_core/guard/later.ts";
import { inMask, STRING } from "../../_core/guard/mask.ts";
import { partOf } from "../../_core/guard/part.ts";
import { DEFAULT, type Planner } from "../../_core/plan/planner.ts";
import type { Missing, Slot } from "../../_core/plan/slot.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { fallbackOf, hasDefault, isFilledIn } from "../../as/_fallback.ts";
import { asUnoptional } from "../../as/optional.ts";
import { wantsOf } from "../text/_wants.ts";
import { lowerText } from "./_text.ts";
import { lowerUnsent } from "./_unsent.ts";

function lowerMissing(
  field: AnyGuard,
  planner: Planner,
  isField?: boolean,
): Missing {
  const guard = asUnoptional(field), given = fallbackOf(field);
  // The slot within an `as.Catch` or an `as.Mapped` fills in its own default.
  const isLeft = given
    ? conversionOf(guard)?.is === "catch"
    : !planner.isFinished && hasDefault(field);
  const own = isLeft ? guard : field, fallback = isLeft ? undefined : given;
  const isMade = planner.isDefault && (maps(guard) || catches(guard));
  const { form, mask, recursion } = partOf(own);
  return {
    fallback: fallback && {
      ...fallback,
      node: planner.for(DEFAULT).nodeOf(guard),
      isSimple: fallback.isFixed && !recursion,
    },
    takesUndefined: !!inMask(undefined, mask),
    takesAbsence: !!isExact(form),
    node: planner.nodeOf(own),
    ofAbsent: isMade ? planner.for({}).slotOf(field, true) : undefined,
    isFilledIn: isFilledIn(field),
    unsent: planner.from === "form" && isField ? lowerUnsent(guard) : undefined,
    refusesNull: catches(guard) && !wantsOf(guard, true).includes("null"),
  };
}

export function lowerSlot(
  field: AnyGuard,
  planner: Planner,
  isField?: boolean,
): Slot {
  const guard = asUnoptional(field), { mask, check } = partOf(guard);
  const { from, nullIsAbsent } = planner, node = planner.nodeOf(guard);
  return {
    kind: "slot",
    guard,
    node,
    // A form's line breaks are changed in a string that passes.
    mask: from === "form" ? mask! & ~STRING : mask,
    // A guard of files takes an empty one, which text does not.
    check: node.kind === "leaf" && !from ? check : undefined,
    mayBeEmptied: guard !== field && converts(guard),
    nullIsAbsent: !!nullIsAbsent,
    missing: later(() => lowerMissing(field, planner, isField)),
    text: from && later(() => lowerText(field, planner)),
  };
}
