import type { Converted } from "../guard/conversion.ts";
import { isObjectLike } from "../reflect/objects.ts";
import type { Walk } from "./walk.ts";

/** One call of the function of an `as.Mapped`. */
export interface Mapping {
  convert: unknown;
  /** The value, or the input of which that is a copy. */
  given: unknown;
  converted: Converted;
  earlier: Mapping | undefined;
}

/** Notes what `convert` has made in a trial of a `value` that was made of `x`. */
export function noteMapping(
  walk: Walk,
  convert: unknown,
  value: unknown,
  x: unknown,
  converted: Converted,
): void {
  const given = isObjectLike(value) ? x : value;
  walk.mapped = { convert, given, converted, earlier: walk.mapped };
}
