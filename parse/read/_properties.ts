import { ABSENT } from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { setOwn } from "../../_core/reflect/copy.ts";

export type Bag = Record<PropertyKey, unknown>;

/** What `x` has at `key`: its value, `ABSENT`, or `REFUSED` if it cannot be read. */
export function givenAt(
  x: Bag,
  key: string | symbol,
  isInherited: boolean,
  walk: Walk,
): unknown {
  try {
    const value = x[key];
    const isGiven = isInherited === true
      ? Object.hasOwn(x, key) ||
        key !== "__proto__" && key in x &&
          value !== (Object.prototype as Bag)[key]
      : value !== undefined || key in x;
    return isGiven ? value : ABSENT;
  } catch {
    return walk.refuseUnread();
  }
}

export function put(
  copy: Bag,
  key: string | symbol,
  value: unknown,
  isInherited: boolean,
): void {
  if (isInherited === true) setOwn(copy, key, value);
  else copy[key] = value;
}
