import { MAX_ISSUES } from "../../_core/explain/limit.ts";
import type { Beside, Conversion } from "../../_core/guard/conversion.ts";
import { fitterFor } from "../../_core/guard/fitter.ts";
import type { CatchNode, Node } from "../../_core/plan/plan.ts";
import { DEFAULT, type Planner } from "../../_core/plan/planner.ts";
import {
  ABSENT,
  isRefused,
  presentOf,
  type Reader,
  type Readers,
} from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { hasOptional } from "../optional.ts";
import { lowerMerge } from "./_merge.ts";
import { type Rescue, rescueReader } from "./_rescue.ts";
import { readerWithin } from "./_within.ts";

/** How often a value has been too deep so far. */
function overrunsOf({ levels }: Walk): number {
  return levels ? levels.cutoffs + levels.loops : 0;
}

function catchReader(
  { slot }: CatchNode,
  rescue: Rescue,
  readers: Readers,
): Reader {
  const inner = readers.ofSlot(slot),
    readFallback = rescueReader(rescue, readers);
  return (x, walk) => {
    const given = x === undefined ? ABSENT : x;
    const read = readerWithin(inner, given);
    if (!read) return x;
    const { room } = walk, overruns = overrunsOf(walk);
    // A function gets all the issues, however few the caller wants.
    if (!rescue.isFixed && room > 1) walk.room = MAX_ISSUES;
    const value = read(given, walk);
    walk.room = room;
    if (!isRefused(value)) return presentOf(value);
    return walk.refusal.isTooDeep || overrunsOf(walk) > overruns
      ? walk.refuseAs(slot.guard, x)
      : readFallback(given, walk);
  };
}

/** Makes the `lower` of `as.Catch`. In an intersection, its `guard` stands for all members. */
export function lowerCatch(
  fallback: Pick<Rescue, "make" | "isFixed">,
): (this: Conversion, guard: AnyGuard, planner: Planner) => Node {
  return function (guard, planner): CatchNode {
    const { marked, beside } = this as Conversion & { beside?: Beside };
    const own = beside?.own ?? guard,
      finished = planner.for(DEFAULT).nodeOf(own);
    const fit = fitterFor(marked, own), { isFixed } = fallback;
    const make: Rescue["make"] = fit
      ? (issues) => fit(fallback.make(issues))
      : fallback.make;
    // As a field, each slot knows what a form means by sending nothing.
    const rescue: Rescue = {
      make,
      isFixed,
      slot: planner.slotOf(own, true),
      finished,
      addCause: planner.addCause,
      isOptional: hasOptional(marked),
      joined: beside && {
        whole: { kind: "opaque", guard },
        newMerge: lowerMerge(beside.others, planner),
      },
    };
    const node: CatchNode = {
      kind: "catch",
      slot: planner.slotOf(guard, true),
      finished,
      fixed: isFixed && !beside ? make : undefined,
      newReader: (readers) => catchReader(node, rescue, readers),
    };
    return node;
  };
}
