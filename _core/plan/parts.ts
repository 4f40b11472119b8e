// How the readers of containers fetch a part, store it, and count its faults.
import { markAbsent } from "../explain/step.ts";
import { maps } from "../guard/conversion.ts";
import { partOf } from "../guard/part.ts";
import { passesOnTrust } from "../guard/trust.ts";
import { setOwn } from "../reflect/copy.ts";
import { recordKeys } from "../reflect/keys.ts";
import { hasClass } from "../reflect/objects.ts";
import { attempt, peek } from "../reflect/unreadable.ts";
import type { AnyGuard } from "../types/predicate.ts";
import type { Field, ObjectNode } from "./plan.ts";
import { ABSENT } from "./reader.ts";
import { Refusal } from "./refusal.ts";
import type { Slot } from "./slot.ts";
import type { Walk } from "./walk.ts";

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

/** Gives `copy` a key of its own, even one that every object inherits. */
export function put(
  copy: Bag,
  key: string | symbol,
  value: unknown,
  isInherited: boolean,
): void {
  if (isInherited === true) setOwn(copy, key, value);
  else copy[key] = value;
}

/** Whether a value that every object inherits will do for a field. None is what a function has made. */
export function takesInherited(guard: AnyGuard, value: unknown): boolean {
  return !partOf(guard).parseOnly && !maps(guard) &&
    passesOnTrust(guard, value);
}

/** Adds the fault that has just been found in a field to those of `x`. */
export function addField(
  refusal: Refusal | undefined,
  x: unknown,
  { key, guard, slot, isInherited }: Field,
  { refusal: part }: Walk,
): Refusal | undefined {
  // The guard takes what `x` inherits, and the copy inherits the same.
  const isLacking = part.isAbsent && isInherited &&
    attempt((x) => !Object.hasOwn(x, key), x as object);
  if (isLacking && takesInherited(guard, peek(x, key))) return refusal;
  const edit = part.isAbsent ? markAbsent : undefined;
  return (refusal ?? new Refusal(x)).addPart(part, slot.guard, key, edit);
}

/** Adds the fault that has just been found in an item to those of `x`. */
export function addItem(
  refusal: Refusal | undefined,
  x: unknown,
  { guard }: Slot,
  index: number,
  walk: Walk,
): Refusal {
  return (refusal ?? new Refusal(x)).addPart(walk.refusal, guard, index);
}

/** How much of `x` its copy leaves behind. To lose its class counts as a key. */
function dropsOf(
  x: object,
  { fields, entries }: ObjectNode,
  walk: Walk,
): number {
  if (entries) return +hasClass(x);
  // Its keys are all its indexes.
  if (ArrayBuffer.isView(x)) return +hasClass(x) + 1;
  let count = recordKeys(x, walk.listKeys).length;
  for (const { key } of fields) if (Object.hasOwn(x, key)) count--;
  return +hasClass(x) + Math.max(0, count);
}

/** Counts the keys of `x` that its copy by `node` leaves behind. */
export function countDrops(x: object, node: ObjectNode, walk: Walk): void {
  walk.changes.drops += attempt((x) => dropsOf(x, node, walk), x) || 0;
}
