import { catches, mappedSourceOf } from "../_core/guard/conversion.ts";
import { delegatesOf } from "../_core/guard/delegates.ts";
import type { Fallback } from "../_core/guard/description.ts";
import { partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { mayBeAbsent } from "./_optionality.ts";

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
  for (const delegate of delegatesOf(form)) {
    const fallback = fallbackOf(delegate, seen);
    if (fallback) return fallback;
    const isOrdered = form.is === "union" && form.isOrdered;
    if (isOrdered && (mayBeAbsent(delegate) || catches(delegate))) return;
  }
}

/** Whether `parse` fills in for an absent value by a default, which may be that of the source of an `as.Mapped`. */
export function hasDefault(guard: AnyGuard): boolean {
  const source = mappedSourceOf(guard);
  return !!fallbackOf(guard) || !!source && hasDefault(source);
}

/** The same, or by the fallback of an `as.Catch`. */
export function isFilledIn(guard: AnyGuard): boolean {
  return hasDefault(guard) || !mayBeAbsent(guard) && catches(guard);
}
