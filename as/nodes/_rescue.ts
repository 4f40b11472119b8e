// Makes the fallback for a value that the guard of `as.Catch` has refused.
import { findingsOf } from "../../_core/explain/explain.ts";
import type { Issue } from "../../_core/explain/fault.ts";
import { MAX_ISSUES } from "../../_core/explain/limit.ts";
import { issuesOf } from "../../_core/explain/message.ts";
import { markAbsent } from "../../_core/explain/step.ts";
import { need } from "../../_core/guard/need.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import type { Merge, Node, OpaqueNode } from "../../_core/plan/plan.ts";
import {
  isRefused,
  presentOf,
  type Reader,
  type Readers,
  REFUSED,
} from "../../_core/plan/reader.ts";
import type { Edit, Refusal } from "../../_core/plan/refusal.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { readerWithin } from "./_within.ts";

/** The fallback of one `as.Catch`, in one plan. */
export interface Rescue {
  make(issues?: Issue[]): unknown;
  /** Whether that is an equal value each time, and needs no issues. */
  isFixed: boolean;
  /** The slot of the guard that has the mark. */
  slot: Slot;
  /** Reads the fallback. */
  finished: Node;
  addCause: Edit | undefined;
  /** Whether the guard was optional, so that the fallback may be `undefined`. */
  isOptional: boolean;
  /** Present in an intersection, whose other members the fallback must pass too. */
  joined: { whole: OpaqueNode; newMerge(readers: Readers): Merge } | undefined;
}

/** For each fallback and walk, the objects whose issues are being found. */
const OPEN = /* @__PURE__ */ new WeakMap<object, WeakMap<Walk, Set<unknown>>>();

function issuesFor(
  { slot, addCause }: Rescue,
  refusal: Refusal,
  walk: Walk,
): Issue[] {
  const root = refusal.visit(slot.guard, undefined, (finding) => {
    if (refusal.isAbsent) markAbsent(finding);
    addCause?.(finding);
  });
  return issuesOf(walk.again(MAX_ISSUES, () => findingsOf(root, MAX_ISSUES)));
}

function fallbackFor(
  rescue: Rescue,
  refusal: Refusal,
  x: unknown,
  walk: Walk,
): unknown {
  const { make } = rescue;
  if (rescue.isFixed) return make();
  // The new object tells each call from the last, so that no two places share a fallback.
  const value = walk.once(
    [make],
    () => make(issuesFor(rescue, refusal, walk)),
    {},
    x,
  );
  need(!(value instanceof Promise), "Catch", "a function that is not async");
  return value;
}

/** Makes the reader of a value that has just been refused, which may be `ABSENT`. */
export function rescueReader(rescue: Rescue, readers: Readers): Reader {
  const { slot, isFixed, joined } = rescue;
  const finished = readers.linkTo(rescue.finished);
  const merge = joined?.newMerge(readers);

  /** Why the guard itself refuses `x`, if it does. A trial has stopped at the first fault, which in an intersection may be another member's. */
  function refusalOf(x: unknown, walk: Walk): Refusal | false {
    if (!joined && (isFixed || walk.room > 1)) return walk.refusal;
    return walk.again(MAX_ISSUES, () => {
      const read = readerWithin(readers.careful.ofSlot(slot), x);
      return !!read && isRefused(read(x, walk)) && walk.refusal;
    });
  }

  /** The optional mark stands around the conversion, so it is told of an `undefined`. */
  function refuseFallback(fallback: unknown, walk: Walk): unknown {
    walk.refuseAs(slot.guard, fallback);
    walk.refusal.isAbsent = walk.refusal.isUndefined = fallback === undefined &&
      rescue.isOptional;
    return REFUSED;
  }

  const read: Reader = (given, walk) => {
    const x = presentOf(given), refusal = refusalOf(given, walk);
    if (!refusal) return walk.refuseAs(joined!.whole.guard, x);
    const fallback = fallbackFor(rescue, refusal, x, walk);
    // For a union, the value has been left behind.
    walk.changes.drops++;
    walk.changes.edits++;
    const value = finished.read(fallback, walk);
    if (isRefused(value)) return refuseFallback(fallback, walk);
    if (!merge) return value;
    const merged = merge(value, x, walk);
    return isRefused(merged)
      ? merged
      : readers.linkTo(joined!.whole).read(merged, walk);
  };
  if (isFixed && !joined) return read;

  // To find the issues of cyclic data may lead back to the same value.
  const byWalk = obtain(OPEN, rescue, () => new WeakMap());
  return (x, walk) => {
    if (!isObjectLike(x)) return read(x, walk);
    const open = obtain(byWalk, walk, () => new Set());
    if (open.has(x)) return walk.refuseEndless(x);
    open.add(x);
    const value = read(x, walk);
    open.delete(x);
    return value;
  };
}
