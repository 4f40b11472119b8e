import type { AnyGuard } from "../../_core/types/predicate.ts";
import { mark } from "../../as/_mark.ts";
import { asOptional } from "../../as/optional.ts";
import { withoutCatch } from "./_marked.ts";
import { reshape } from "./_reshape.ts";

/** Builds an object guard again, for the builder `name`, so that a key which was not sent stays absent. `change` may first replace each field. */
export function patch<G>(
  guard: AnyGuard,
  name: string,
  change: (field: AnyGuard) => AnyGuard = (field) => field,
): G {
  // A default or a fallback for the whole would stand for the keys that were not sent.
  const made = reshape<AnyGuard>(
    guard,
    name,
    (field) => asOptional(mark<AnyGuard>(change(field), { fallback: null })),
    withoutCatch,
  );
  return mark(made, { fallback: undefined });
}
