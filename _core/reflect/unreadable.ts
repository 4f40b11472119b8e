import { KEY } from "../guard/description.ts";

/** Replaced each time that this copy of the library fails to read a value. */
export let lastMisread: object | undefined;

/**
 * The verdict on a value that could not be read. It leaves a trace, so that
 * `is.Not` can tell it from a plain no, also from another copy of the library.
 */
export const unreadable = (): false => (
  Reflect.set(globalThis, KEY, lastMisread = {}), false
);

/** Runs `read` on a value that may throw. It must call no user's callback. */
export function attempt<X, T>(read: (x: X) => T, x: X): T | false {
  try {
    return read(x);
  } catch {
    return unreadable();
  }
}

/** The verdict of `check`; `undefined` for a no that came with a failed read. */
export function sureVerdict(
  check: (x: unknown) => boolean,
  x: unknown,
): boolean | undefined {
  const shared = globalThis as { [KEY]?: object };
  const own = lastMisread, others = shared[KEY];
  if (check(x)) return true;
  return own === lastMisread && others === shared[KEY] ? false : undefined;
}
