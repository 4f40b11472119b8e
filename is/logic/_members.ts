import { checkOf, need } from "../../_core/guard/build.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** A copy of a list of guards given to the builder `name`, which must be one. */
export function needGuards(list: unknown, name: string): AnyGuard[] {
  need(Array.isArray(list), name, "an array of guards");
  return Array.from(
    list,
    (guard, i) => (checkOf(guard, `${name} ${i}`), guard),
  );
}
