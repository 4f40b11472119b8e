import type { Check } from "../../_core/guard/description.ts";
import { enumerableKeys } from "../../_core/reflect/objects.ts";
import type { Fields } from "../../_core/types/predicate.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";

/** Makes a function that lists the keys of an object that `fields` does not declare; `false` if it cannot. */
export function unknownKeysFor(
  fields: Fields,
): (x: unknown) => (string | symbol)[] | false {
  const keysOf = Object.getOwnPropertySymbols(fields).length
    ? enumerableKeys
    : Object.keys;
  const list = (x: unknown): (string | symbol)[] =>
    keysOf(x as object).filter((key) => !Object.hasOwn(fields, key));
  return (x) => attempt(list, x);
}

/** Makes the check that an object has no such key. */
export function noUnknownKeysFor(fields: Fields): Check {
  const unknownKeys = unknownKeysFor(fields);
  return (x) => {
    const keys = unknownKeys(x);
    return keys && !keys.length;
  };
}
