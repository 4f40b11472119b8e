import { unreadable } from "./unreadable.ts";

/** The length of an array; for any other value `NaN`, which fails every comparison. */
export function arrayLength(x: unknown): number {
  try {
    if (Array.isArray(x)) return +x.length;
  } catch {
    unreadable();
  }
  return NaN;
}
