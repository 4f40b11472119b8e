import { canHaveFields } from "../reflect/objects.ts";
import type { AnyGuard } from "../types/predicate.ts";
import { fieldsOf } from "./fields.ts";

/** What takes from a value of `source` the keys that `made`, which is derived from it, has dropped. Nothing if there are none. */
export function fitterFor(
  source: AnyGuard,
  made: AnyGuard,
): ((value: unknown) => unknown) | undefined {
  const all = fieldsOf(source), kept = fieldsOf(made);
  if (!all || !kept) return undefined;
  if (Reflect.ownKeys(all).every((key) => Object.hasOwn(kept, key))) {
    return undefined;
  }
  return (value) => {
    if (!canHaveFields(value)) return value;
    const keys = Reflect.ownKeys(kept).filter((key) => key in value);
    return Object.fromEntries(keys.map((key) => [key, value[key]]));
  };
}
