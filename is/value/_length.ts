/** The length of `x` in code points. */
export function codePoints(x: string): number {
  let count = 0;
  for (let i = 0; i < x.length; i += x.codePointAt(i)! > 0xffff ? 2 : 1) {
    count++;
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
