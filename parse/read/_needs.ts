// What a refinement may test of an object that has faults.
import type { Bag } from "../../_core/plan/parts.ts";
import type { Needs } from "../../_core/plan/plan.ts";
import { isMarker, type Readers, REFUSED } from "../../_core/plan/reader.ts";
import type { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { enumerableKeys } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";

/** `x`, with what has been made of those of its fields that have no fault. */
export function madeSoFar(x: unknown, copy: object): Bag | false {
  const made = enumerableKeys(copy).map((key) => [key, (copy as Bag)[key]])
    .filter(([, value]) => !isMarker(value));
  return attempt((x) => ({ ...x, ...Object.fromEntries(made) }), x as object);
}

/** Whether the refusal of an object has a fault in the field `key`. */
function hasFaultIn({ steps }: Refusal, key: PropertyKey): boolean {
  return steps.some((step) =>
    step.guard ? step.key === key : step.code === "unreadable"
  );
}

/** What was made of the fields that a test `needs`, in an `x` that has just been refused. Nothing if one of those has a fault. */
export function fieldsPassed(
  { keys, node }: Needs,
  x: unknown,
  readers: Readers,
  walk: Walk,
): Bag | false {
  let { refusal } = walk;
  while (refusal.inner) refusal = refusal.inner;
  let copy = refusal.copy as Bag | typeof REFUSED | undefined;
  if (copy && keys.some((key) => hasFaultIn(refusal, key))) return false;
  // An intersection has stopped at its first fault.
  copy ??= node &&
    walk.again(1, () => readers.careful.linkTo(node).read(x, walk) as Bag);
  if (!copy || copy === REFUSED) return false;
  const fields = madeSoFar(refusal.value, copy);
  // A blank that was sent may have been left out.
  for (const key of fields ? keys : []) {
    if (!Object.hasOwn(copy, key) || isMarker(copy[key])) {
      delete (fields as Bag)[key];
    }
  }
  return fields;
}
