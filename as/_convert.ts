import {
  type Change,
  type Conversion,
  conversionOf,
} from "../_core/guard/conversion.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { needPart } from "../_core/guard/part.ts";
import { withMarks } from "../_core/guard/same_as.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { mark } from "./_mark.ts";
import { asUnoptional } from "./optional.ts";

/** Puts a conversion around those that `guard` has, for the mark `name`. */
export function converting<G>(
  name: string,
  guard: AnyGuard,
  change: Change,
): G {
  needPart(guard, name);
  const next = conversionOf(asUnoptional(guard));
  // Readers know a guard that they have met by its identity.
  const inners = new WeakMap<AnyGuard, AnyGuard>();
  const conversion: Conversion = {
    marked: guard,
    ...change,
    takeOff: (outer) =>
      obtain(inners, outer, () => withMarks(outer, { conversion: next })),
  };
  return mark(guard, { conversion });
}
