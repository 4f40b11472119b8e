import { findingsOf } from "../../_core/explain/explain.ts";
import type { Issue } from "../../_core/explain/fault.ts";
import { MAX_ISSUES } from "../../_core/explain/limit.ts";
import { issuesOf } from "../../_core/explain/message.ts";
import { markAbsent } from "../../_core/explain/step.ts";
import type { Beside, Conversion } from "../../_core/guard/conversion.ts";
import { need } from "../../_core/guard/need.ts";
import type { CatchNode, Node } from "../../_core/plan/plan.ts";
import { FINISHED, type Planner } from "../../_core/plan/planner.ts";
import {
  ABSENT,
  isRefused,
  presentOf,
  type Reader,
  readerFor,
  type Readers,
  REFUSED,
  type SlotReaders,
} from "../../_core/plan/reader.ts";
import type { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { hasOptional } from "../optional.ts";
import { lowerMerge } from "./_merge.ts";

/** The fallback of `as.Catch`. */
interface Rescue {
  make(issues?: Issue[]): unknown;
  isFixed: boolean;
}

/** How often a value has been too deep so far. */
function overrunsOf({ levels }: Walk): number {
  return levels ? levels.cutoffs + levels.loops : 0;
}

/** The reader for `x` within a slot that has decided what a `null` stands for. */
function readerWithin(slot: SlotReaders, x: unknown): Reader | undefined {
  return x === null ? slot.present.read : readerFor(slot, x);
}

/** Makes the `lower` of `as.Catch`. In an intersection, its `guard` stands for all members. */
export function lowerCatch(
  { make, isFixed }: Rescue,
): (this: Conversion, guard: AnyGuard, planner: Planner) => Node {
  return function (guard, planner): CatchNode {
    const { marked, beside } = this as Conversion & { beside?: Beside };
    const own = beside?.own ?? guard;
    // As a field, it knows what a form means by sending nothing.
    const slot = planner.slotOf(guard, true),
      ownSlot = planner.slotOf(own, true);
    const finished = planner.for(FINISHED).nodeOf(own);
    const newMerge = beside && lowerMerge(beside.others, planner);

    function newReader(readers: Readers): Reader {
      const inner = readers.ofSlot(slot), link = readers.linkTo(finished);
      const merge = newMerge?.(readers);

      /** Reads `x` again for all the faults that the guard itself finds. */
      function reread(x: unknown, walk: Walk): Refusal | false {
        return walk.again(MAX_ISSUES, () => {
          const read = readerWithin(readers.careful.ofSlot(ownSlot), x);
          return !!read && isRefused(read(x, walk)) && walk.refusal;
        });
      }

      function issuesFor(refusal: Refusal, walk: Walk): Issue[] {
        const root = refusal.visit(own, undefined, (finding) => {
          if (refusal.isAbsent) markAbsent(finding);
          planner.addCause?.(finding);
        });
        return issuesOf(
          walk.again(MAX_ISSUES, () => findingsOf(root, MAX_ISSUES)),
        );
      }

      function fallbackFor(refusal: Refusal, x: unknown, walk: Walk): unknown {
        if (isFixed) return make();
        const call = (): unknown => make(issuesFor(refusal, walk));
        // The new object tells each call from the last, so that no two places share a fallback.
        const value = walk.once([make], call, {}, x);
        need(
          !(value instanceof Promise),
          "Catch",
          "a function that is not async",
        );
        return value;
      }

      function rescue(x: unknown, given: unknown, walk: Walk): unknown {
        // A trial has stopped at the first fault, and in an intersection that may be another member's.
        const refusal = beside || !isFixed && walk.room === 1
          ? reread(given, walk)
          : walk.refusal;
        if (!refusal) return walk.refuseAs(guard, x);
        const fallback = fallbackFor(refusal, x, walk);
        // For a union, the value has been left behind.
        walk.changes.drops++;
        walk.changes.edits++;
        const value = link.read(fallback, walk);
        if (!isRefused(value)) {
          return merge ? readMerged(value, x, walk) : value;
        }
        // The optional mark stands around this node.
        const isUndefined = fallback === undefined && hasOptional(marked);
        walk.refuseAs(own, fallback);
        Object.assign(walk.refusal, { isAbsent: isUndefined, isUndefined });
        return REFUSED;
      }

      function readMerged(value: unknown, x: unknown, walk: Walk): unknown {
        const merged = merge!(value, x, walk);
        return isRefused(merged)
          ? merged
          : readers.linkTo(whole).read(merged, walk);
      }

      return (x, walk) => {
        const given = x === undefined ? ABSENT : x;
        const read = readerWithin(inner, given);
        if (!read) return x;
        const { room } = walk, overruns = overrunsOf(walk);
        if (!isFixed && room > 1) walk.room = MAX_ISSUES;
        const value = read(given, walk);
        walk.room = room;
        if (!isRefused(value)) return presentOf(value);
        return walk.refusal.isTooDeep || overrunsOf(walk) > overruns
          ? walk.refuseAs(guard, x)
          : rescue(x, given, walk);
      };
    }
    const whole: Node = { kind: "opaque", guard };
    return {
      kind: "catch",
      slot,
      finished,
      fixed: isFixed && !beside ? make : undefined,
      newReader,
    };
  };
}
