/** Whether `b` is `a` but for so many characters added, left out, changed or swapped. */
function isNear(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (!slips || Math.abs(a.length - b.length) > slips) return false;
  let i = 0;
  while (a[i] === b[i]) i++;
  const goesOn = (inA: number, inB: number): boolean =>
    isNear(a.slice(i + inA), b.slice(i + inB), slips - 1);
  return goesOn(1, 1) || goesOn(1, 0) || goesOn(0, 1) ||
    a[i] === b[i + 1] && a[i + 1] === b[i] && goesOn(2, 2);
}

/** No one types a key as long as this, and a stranger must not make us compare it. */
const MAX_LENGTH = 100;

function folded(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, "");
}

/** The one among `keys` that `sent` is most likely a slip for, if any is near. */
export function suggestionFor(
  sent: string | symbol,
  keys: readonly (string | symbol)[],
): string | undefined {
  if (typeof sent !== "string" || sent.length > MAX_LENGTH) return undefined;
  const typed = folded(sent);
  // With more than a slip in three characters, most short words would be near.
  for (let slips = 0; slips <= Math.min(2, typed.length / 3); slips++) {
    const near = keys.find((key) =>
      typeof key === "string" && isNear(typed, folded(key), slips)
    );
    if (near) return near as string;
  }
  return undefined;
}
