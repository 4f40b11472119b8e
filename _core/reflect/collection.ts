import { unreadable } from "./unreadable.ts";

type Collection = Map<unknown, unknown> | Set<unknown>;

/** The entries that a map or set holds, or that a wrapper of one shows. */
export function entriesOf(
  Class: { prototype: Collection },
  x: unknown,
): Iterable<[unknown, unknown]> {
  try {
    return Class.prototype.entries.call(x as never);
  } catch {
    return (x as Collection).entries();
  }
}

/** Whether all entries pass; only an exception from `test` gets out. */
export function everyEntry(
  Class: { prototype: Collection },
  x: unknown,
  test: (key: unknown, value: unknown) => boolean,
): boolean {
  let calling = false;
  try {
    for (const [key, value] of entriesOf(Class, x)) {
      calling = true;
      if (!test(key, value)) return false;
      calling = false;
    }
    return true;
  } catch (error) {
    if (calling) throw error;
    return unreadable();
  }
}
