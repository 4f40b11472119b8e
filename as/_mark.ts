import type { Marks } from "../_core/guard/description.ts";
import { withMarks } from "../_core/guard/same_as.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { underModifiers } from "./readonly.ts";

/** Marks a guard, under its optional and readonly marks, which stay outermost. */
export function mark<G>(guard: AnyGuard, added: Marks): G {
  return underModifiers(guard, (inner) => withMarks(inner, added));
}
