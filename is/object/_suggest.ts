/** Whether `b` from `j` on is `a` from `i` on, but for so many characters added, left out, changed or swapped. */
function isNear(a: string, b: string, slips: number, i = 0, j = 0): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > slips) return false;
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i >= a.length && j >= b.length) return true;
  if (!slips--) return false;
  return isNear(a, b, slips, i + 1, j + 1) || isNear(a, b, slips, i + 1, j) ||
    isNear(a, b, slips, i, j + 1) ||
    a[i] === b[j + 1] && a[i + 1] === b[j] && isNear(a, b, slips, i + 2, j + 2);
}

/** No one types a key as long as this, and a stranger must not make us compare it. */
const MAX_LENGTH = 100;

function folded(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, "");
}

/** Makes the function that gives the one among `keys` that a key is most likely a slip for, if any is near. */
export function suggester(
  keys: readonly (string | symbol)[],
): (sent: string | symbol) => string | undefined {
  const names = keys.filter((key): key is string => typeof key === "string");
  let spellings: string[] | undefined;
  return (sent) => {
    if (typeof sent !== "string" || sent.length > MAX_LENGTH) return undefined;
    const typed = folded(sent);
    spellings ??= names.map(folded);
    // With more than a slip in three characters, most short words would be near.
    for (let slips = 0; slips <= Math.min(2, typed.length / 3); slips++) {
      const at = spellings.findIndex((name) => isNear(typed, name, slips));
      if (names[at]) return names[at];
    }
  };
}
