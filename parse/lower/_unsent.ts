import { mappedSourceOf } from "../../_core/guard/conversion.ts";
import { partOf } from "../../_core/guard/part.ts";
import type { Unsent } from "../../_core/plan/slot.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { enters } from "../../is/logic/_alternatives.ts";
import { soleWantOf, wantsOf } from "../text/_wants.ts";

/** A form sends nothing for a box that is not ticked or a list with no choice, and so nothing for a group of those either. */
export function lowerUnsent(guard: AnyGuard): Unsent {
  const want = soleWantOf(wantsOf(guard, true));
  if (want === "boolean") return { make: () => false, showsFaults: true };
  if (want === "list") return { make: () => [], showsFaults: true };
  const { recursion, marks } = partOf(guard);
  // A recursive group would have groups within it without end.
  if (want !== "object" || recursion) return { showsFaults: false };
  // A form shows faults beside its fields, unless the group has a message of its own.
  const showsFaults = enters(mappedSourceOf(guard) ?? guard, {}) &&
    !marks?.message;
  return { make: () => ({}), showsFaults };
}
