import { need } from "../../_core/guard/build.ts";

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

const SIGNS = { min: ">=", gt: ">", max: "<=", lt: "<" };

/** The test and the text of the bounds given to `name`; `low` and `high` lie outside all values. */
export function boundsOf<T>(
  name: string,
  bounds: Bounds<T>,
  low: T,
  high: T,
): [(x: T) => boolean, string] {
  const { min = low, max = high, gt = low, lt = high } = bounds;
  need(
    min! <= max! && min! < lt! && gt! < max! && gt! < lt!,
    name,
    "min and gt below max and lt",
  );
  const parts = Object.entries(SIGNS).filter(([key]) => key in bounds).map((
    [key, sign],
  ) => ` ${sign} ${bounds[key as "min"]}`);
  return [
    (x) => x >= min! && x <= max! && x > gt! && x < lt!,
    parts.join(" and"),
  ];
}
