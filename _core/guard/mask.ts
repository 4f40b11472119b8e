// A container tests a child's type against the mask of the child's guard,
// which is quicker than a call through a site that many guards share.
export const STRING = 1;
export const NUMBER = 2;
export const BOOLEAN = 4;
export const UNDEFINED = 8;
export const NULL = 16;

/** Whether `mask` alone shows that `x` passes. */
export function inMask(x: unknown, mask?: number): number | undefined {
  return mask && mask & bitOf(x);
}

function bitOf(x: unknown): number {
  if (typeof x === "string") return STRING;
  if (typeof x === "number") return NUMBER;
  if (typeof x === "boolean") return BOOLEAN;
  if (x === undefined) return UNDEFINED;
  return x === null ? NULL : 0;
}
