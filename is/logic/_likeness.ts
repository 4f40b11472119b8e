/** How much a value resembles what a guard wants. */
export interface Likeness {
  /** The value's keys that the guard declares by name. */
  keys: readonly PropertyKey[];
  /** The value's items or entries that it has a guard for. */
  entries: number;
  /** The objects and arrays inside that it refuses as a whole. */
  misfits: number;
  faults: number;
  /** The keys and entries that it declares further inside, where there are faults. */
  knownInside: number;
}

export const blank = (): Likeness => ({
  keys: [],
  entries: 0,
  misfits: 0,
  faults: 0,
  knownInside: 0,
});

export function knownCount({ keys, entries }: Likeness): number {
  return Math.max(keys.length, entries);
}

/** Whether `a` is a closer likeness than `b`. */
export function isCloser(a: Likeness, b: Likeness): boolean {
  const lead = knownCount(a) - knownCount(b) || b.misfits - a.misfits ||
    b.faults - a.faults || a.knownInside - b.knownInside;
  return lead > 0;
}

/** Counts the likeness of a part of the value towards that of the `whole`. */
export function addPart(whole: Likeness, part: Likeness): void {
  whole.misfits += part.misfits;
  whole.faults += part.faults;
  whole.knownInside += knownCount(part) + part.knownInside;
}

/** The likeness of a value to two guards at once. */
export function joined(a: Likeness, b: Likeness): Likeness {
  return {
    keys: [...new Set([...a.keys, ...b.keys])],
    entries: Math.max(a.entries, b.entries),
    misfits: a.misfits + b.misfits,
    faults: a.faults + b.faults,
    knownInside: a.knownInside + b.knownInside,
  };
}
