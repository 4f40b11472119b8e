/**
 * Counts the refusals that prove nothing, as the value could not be read or
 * was too deep. It only grows, and is compared before and after a check: that
 * is how `is.Not` tells them from a plain no, even through a user's function.
 */
export interface Misreads {
  count: number;
  /** The counters of each copy of the library, ESM or CommonJS, that has been given a guard of this one. */
  users: Set<Misreads>;
}

export const misreads: Misreads = {
  count: 0,
  users: /* @__PURE__ */ new Set(),
};

/** The verdict on a value that could not be read. */
export function unreadable(): false {
  for (const user of misreads.users) user.count++;
  return false;
}

/** Runs `read` on a value that may throw. It must call no user's callback. */
export function attempt<X, T>(read: (x: X) => T, x: X): T | false {
  try {
    return read(x);
  } catch {
    return unreadable();
  }
}

/** The property `key` of `x`, or `undefined` if it cannot be read. */
export function peek(x: unknown, key: PropertyKey): unknown {
  try {
    return (x as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    unreadable();
  }
}
