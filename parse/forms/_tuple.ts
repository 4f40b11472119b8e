import type { TupleForm } from "../../_core/guard/form.ts";
import { fallbackOf } from "../../as/_fallback.ts";
import type { Planner } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Walk } from "../_walk.ts";

/** The length up to the last member with a default. */
export function lengthWithDefaults({ head }: TupleForm): number {
  return head.map((guard) => !!fallbackOf(guard)).lastIndexOf(true) + 1;
}

/** Reads a tuple's rest as an array of its own, and puts the result in its place in `copy`. */
export function readRest(
  tuple: TupleForm,
  copy: unknown[],
  refusal: Refusal | undefined,
  planner: Planner,
  walk: Walk,
): Refusal | undefined {
  const { head, rest, tail } = tuple, end = copy.length - tail.length;
  const given = copy.slice(head.length, end);
  if (refusal && given.includes(REFUSED)) return refusal;
  const items = planner.readerOf(rest!)(given, walk);
  if (items === REFUSED) {
    return (refusal ?? new Refusal(copy)).addPart(
      walk.refusal,
      rest!,
      undefined,
      tuple.placeInRest,
    );
  }
  const whole = copy.slice(0, head.length).concat(items, copy.slice(end));
  // It may be part of a cycle, so it stays the same array.
  copy.length = 0;
  Object.assign(copy, whole).length = whole.length;
  return refusal;
}
