// A container tests a child's type against the mask of the child's guard,
// which is quicker than a call through a site that many guards share.
export const STRING = 1;
export const NUMBER = 2;
export const BOOLEAN = 4;
export const UNDEFINED = 8;
export const NULL = 16;

/** Whether `mask` alone shows that `x` passes. */
export const inMask = (x: unknown, mask: number): number =>
  mask &&
  mask & (typeof x === "string"
      ? STRING
      : typeof x === "number"
      ? NUMBER
      : typeof x === "boolean"
      ? BOOLEAN
      : x === undefined
      ? UNDEFINED
      : x === null
      ? NULL
      : 0);
