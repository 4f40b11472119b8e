import {
  catches,
  mappedSourceOf,
  maps,
  sourceOf,
} from "../_core/guard/conversion.ts";
import { delegatesOf } from "../_core/guard/delegates.ts";
import type { Fallback } from "../_core/guard/description.ts";
import { partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { acceptsAbsence, mayBeAbsent } from "./_optionality.ts";

/** The default of a guard, or else of the first that it hands its value to. */
export function fallbackOf(
  guard: AnyGuard,
  seen: Set<AnyGuard> = new Set(),
): Fallback | undefined {
  if (seen.has(guard)) return undefined;
  seen.add(guard);
  const { form, marks } = partOf(guard);
  if (marks?.fallback !== undefined || form.is === "not") {
    return marks?.fallback ?? undefined;
  }
  const delegates = delegatesOf(form);
  for (const [i, delegate] of delegates.entries()) {
    const fallback = fallbackOf(delegate, seen);
    if (!fallback) continue;
    const isRival = (other: AnyGuard): unknown =>
      (partOf(other).parseOnly || maps(other)) &&
      fallbackOf(other) !== fallback;
    // One member's default is not what the function of another makes.
    if (form.is === "intersection" && delegates.some(isRival)) continue;
    const isOrdered = form.is === "union" && form.isOrdered;
    return isOrdered && delegates.slice(0, i).some(parsesAbsence)
      ? undefined
      : fallback;
  }
}

/** Whether the source of an `as.Mapped` within `guard` has a default, of which that makes a value. */
export function hasSourceDefault(guard: AnyGuard): boolean {
  const { form, marks } = partOf(guard), source = mappedSourceOf(guard);
  if (marks?.fallback === null || form.is === "not") return false;
  return source ? hasDefault(source) : delegatesOf(form).some(hasSourceDefault);
}

/** Whether `parse` fills in for an absent value by a default. */
export function hasDefault(guard: AnyGuard): boolean {
  return !!fallbackOf(guard) || maps(guard) && hasSourceDefault(guard);
}

/** The same, or by the fallback of an `as.Catch`. */
export function isFilledIn(guard: AnyGuard): boolean {
  return hasDefault(guard) || !mayBeAbsent(guard) && catches(guard);
}

/** Whether `parse` takes an absent value for `guard`, in any way. */
export function parsesAbsence(guard: AnyGuard): boolean {
  const source = sourceOf(guard);
  return mayBeAbsent(guard) || isFilledIn(guard) ||
    (source ? parsesAbsence(source) : acceptsAbsence(guard));
}
