import { markAbsent } from "../../_core/explain/step.ts";
import { setOwn } from "../../_core/reflect/copy.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import type { Slot } from "../_plan.ts";
import { Refusal } from "../_refusal.ts";
import { ABSENT, refuseUnread, type Walk } from "../_walk.ts";

export type Bag = Record<PropertyKey, unknown>;

/** A key that is declared by name. */
export interface Field {
  key: string | symbol;
  guard: AnyGuard;
  slot: Slot;
  /** Every object inherits it, as it does `constructor` and `__proto__`. */
  isInherited: boolean;
}

/** What `x` has at `key`: its value, `ABSENT`, or `REFUSED` if it cannot be read. */
export function givenAt(
  x: Bag,
  key: string | symbol,
  isInherited: boolean,
  walk: Walk,
): unknown {
  try {
    const value = x[key];
    const isGiven = isInherited
      ? Object.hasOwn(x, key) ||
        key !== "__proto__" && key in x &&
          value !== (Object.prototype as Bag)[key]
      : value !== undefined || key in x;
    return isGiven ? value : ABSENT;
  } catch {
    return refuseUnread(walk);
  }
}

export function put(
  copy: Bag,
  key: string | symbol,
  value: unknown,
  isInherited: boolean = Reflect.has(Object.prototype, key),
): void {
  if (isInherited) setOwn(copy, key, value);
  else copy[key] = value;
}

/** Adds the fault that has just been found in a field to those of `x`. */
export function addField(
  refusal: Refusal | undefined,
  x: unknown,
  field: Field,
  walk: Walk,
): Refusal | undefined {
  const { key, guard, slot, isInherited } = field, part = walk.refusal;
  // The guard takes what `x` inherits, and the copy inherits the same.
  if (part.isAbsent && isInherited && guard(peek(x, key))) return refusal;
  const edit = part.isAbsent ? markAbsent : undefined;
  return (refusal ?? new Refusal(x)).addPart(part, slot.guard, key, edit);
}

/** Takes the prototype from a copy that would inherit a value which its guard refuses. */
export function disinherit(copy: Bag, inherited: Field[], walk: Walk): void {
  const lacking = inherited.filter(({ key }) => !Object.hasOwn(copy, key));
  if (lacking.every(({ key, guard }) => guard(copy[key]))) return;
  Object.setPrototypeOf(copy, null);
  // Another of them may have passed by what it inherited.
  if (lacking.length > 1) walk.isUnproved = true;
}
