import { need } from "../../_core/guard/need.ts";

/** @internal */
export interface Bounds<T> {
  /** The least value to accept. */
  min?: T | undefined;
  /** The greatest value to accept. */
  max?: T | undefined;
  /** What the value must be above. */
  gt?: T | undefined;
  /** What the value must be below. */
  lt?: T | undefined;
}

/** The text of the bounds given to `name`, which must leave room; `low` and `high` lie outside all values. */
export function boundsText<T>(
  name: string,
  bounds: Bounds<T>,
  low: T,
  high: T,
): string {
  const { min = low, max = high, gt = low, lt = high } = bounds;
  need(
    min! <= max! && min! < lt! && gt! < max! && gt! < lt!,
    name,
    "min and gt below max and lt",
  );
  let text = "";
  function add(sign: string, bound: T | undefined): void {
    if (bound !== undefined) text += `${text && " and"} ${sign} ${bound}`;
  }
  add(">=", bounds.min);
  add(">", bounds.gt);
  add("<=", bounds.max);
  add("<", bounds.lt);
  return text;
}
