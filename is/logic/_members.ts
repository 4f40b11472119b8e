import { need } from "../../_core/guard/need.ts";
import { needPart } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** A copy of a list of guards given to the builder `name`, which must be one. */
export function needGuards(list: unknown, name: string): AnyGuard[] {
  need(Array.isArray(list), name, "an array of guards");
  const guards: AnyGuard[] = Array.from(list);
  guards.forEach((guard, i) => needPart(guard, `${name} ${i}`));
  return guards;
}
