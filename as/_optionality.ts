import { isExact } from "../_core/guard/exact.ts";
import { inMask } from "../_core/guard/mask.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { asExactOptional } from "./exact_optional.ts";
import { asOptional, asUnoptional, hasOptional } from "./optional.ts";

/** Whether a field with this guard may be absent, as far as is known without calling it. */
export function mayBeAbsent(guard: AnyGuard): boolean {
  const { form, mask } = partOf(guard);
  return form.is === "optional" || !!inMask(undefined, mask);
}

/** Whether a field with this guard may be absent, for which it is called if need be. */
export function acceptsAbsence(guard: AnyGuard): boolean {
  try {
    return mayBeAbsent(guard) || guard(undefined);
  } catch {
    // It leads to a lazy guard that is still being defined.
    return false;
  }
}

/** Changes the guard under an optional mark, which thus always stays outermost. */
export function underOptional<G>(
  guard: AnyGuard,
  change: (inner: AnyGuard) => AnyGuard,
): G {
  const changed = change(asUnoptional(guard));
  if (!hasOptional(guard)) return changed as G;
  return (isExact(formOf(guard))
    ? asExactOptional(changed)
    : asOptional(changed)) as G;
}
