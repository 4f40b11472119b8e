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
