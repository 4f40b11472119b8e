/** The length of `x` in code points. */
export function codePoints(x: string): number {
  let count = x.length;
  for (let i = 1; i < x.length; i++) {
    // The second half of a surrogate pair.
    if (
      (x.charCodeAt(i) & 0xfc00) === 0xdc00 &&
      (x.charCodeAt(i - 1) & 0xfc00) === 0xd800
    ) count--;
  }
  return count;
}

/** Whether `x` has from `min` to `max` code points. One is one or two units, so the count is seldom needed. */
export function hasCodePoints(x: string, min: number, max: number): boolean {
  if (x.length >= 2 * min && x.length <= max) return true;
  if (x.length < min || x.length > 2 * max) return false;
  const count = codePoints(x);
  return count >= min && count <= max;
}
