import { recordKeys } from "../reflect/keys.ts";
import { hasClass } from "../reflect/objects.ts";
import { attempt } from "../reflect/unreadable.ts";
import type { ObjectNode } from "./plan.ts";
import type { Walk } from "./walk.ts";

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
