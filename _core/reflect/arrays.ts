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

/** A sparse array may claim billions of items, so past this many, room is made only for those that are read. */
export const MAX_RESERVED = 1000;

/** An array to be filled, in order, with up to `length` items. */
export function roomFor(length: number): unknown[] {
  return length <= MAX_RESERVED ? new Array(Math.ceil(length)) : [];
}
