import { conversionOf } from "../../_core/guard/conversion.ts";
import type { Tuple } from "../../_core/guard/form.ts";
import { formOf } from "../../_core/guard/part.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { isUnknown } from "../value/primitives.ts";

/** The guard of each item, if that is all that the array guard `rest` asks. */
export function itemOf(rest: AnyGuard): AnyGuard | undefined {
  const form = formOf(rest);
  const isPlain = form.is === "array" && !form.min && form.max === Infinity &&
    !form.uniqueBy && !conversionOf(rest);
  return isPlain ? form.item ?? isUnknown : undefined;
}

/** The lengths that a tuple's own guards allow. */
export function lengthsOf(
  { head, required, rest, tail }: Tuple,
): { min: number; max: number } {
  return { min: required + tail.length, max: rest ? Infinity : head.length };
}

/** A copy of the items between the head and the tail; `false` if they cannot be read. */
export function middleOf(
  { head, tail }: Tuple,
  x: unknown,
  length: number,
): unknown[] | false {
  return attempt(
    (x) => Array.prototype.slice.call(x, head.length, length - tail.length),
    x,
  );
}
