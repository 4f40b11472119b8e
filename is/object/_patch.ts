import type { AnyGuard } from "../../_core/types/predicate.ts";
import { mark } from "../../as/_mark.ts";
import { asOptional } from "../../as/optional.ts";
import { reshape } from "./_reshape.ts";

/** Builds an object guard again, for the builder `name`, so that a key which was not sent stays absent. `change` may first replace each field. */
export function patch<G>(
  guard: AnyGuard,
  name: string,
  change: (field: AnyGuard) => AnyGuard = (field) => field,
): G {
  const made = reshape<AnyGuard>(
    guard,
    name,
    (field) => asOptional(mark<AnyGuard>(change(field), { fallback: null })),
  );
  // A default for the whole would stand for all the keys that were not sent.
  return mark(made, { fallback: undefined });
}
