import { delegatesOf } from "../_core/guard/delegates.ts";
import type { Fallback } from "../_core/guard/description.ts";
import { partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";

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
  }
}
