import type { Finding, Step } from "./step.ts";

/** The fault of an entry at `place`, from the first fault in its key. */
export function keyFault(
  { code, path, expected, value, message }: Finding,
  place: PropertyKey,
): Step {
  const isTooDeep = code === "too_deep";
  return {
    code: isTooDeep ? code : "invalid_key",
    path: [place],
    expected: path.length ? "a valid key" : expected + " as key",
    value,
    message,
  };
}

/** Where a fault of an entry is placed: by its key if a path can hold that, and else by position. */
export function entryPlace(
  Class: unknown,
  key: unknown,
  position: number,
): PropertyKey {
  const isKey = typeof key === "string" || typeof key === "number" ||
    typeof key === "symbol";
  return Class === Map && isKey ? key : position;
}
