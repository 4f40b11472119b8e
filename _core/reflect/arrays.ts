import { need } from "../guard/build.ts";
import type { Check } from "../guard/description.ts";
import { unreadable } from "./unreadable.ts";

/** The length of an array; for any other value `undefined`, which fails every comparison. */
export const arrayLength = (x: unknown): number | undefined => {
  try {
    if (Array.isArray(x)) return +x.length;
  } catch {
    unreadable();
  }
};

/** Checks the bounds given to the builder `name`. */
export const needLengths = (name: string, min: number, max: number): void =>
  need(
    min >= 0 && min <= max && !(min % 1 || max % 1),
    name,
    "whole 0 <= minLength <= maxLength",
  );

/** `check` for the items of one array, refusing those whose `uniqueBy` it has seen. */
export const distinct = (
  check: Check,
  uniqueBy: (item: unknown) => unknown,
  seen = new Set(),
): Check =>
(item) => check(item) && seen.size < seen.add(uniqueBy(item)).size;
