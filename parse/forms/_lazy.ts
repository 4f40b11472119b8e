import { MAX_DEPTH, needStack } from "../../_core/recursion/run.ts";
import { tooDeepFault } from "../../_core/recursion/too_deep.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { misreads } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader, Walk } from "../_walk.ts";
import { refuseAs } from "./_wrappers.ts";

function refuseTooDeep(x: unknown, walk: Walk): typeof REFUSED {
  const refusal = new Refusal(x).addFault(tooDeepFault());
  refusal.isTooDeep = true;
  // Each level around it stops at once, up to the outermost, which is the one reported.
  if (walk.depth) refusal.count = Infinity;
  return walk.refuse(refusal);
}

/** Makes the reader that `plan` gives on first use one level of depth. Its refusals are those of `target`, if there is one. */
export function levelReader(
  plan: () => Reader,
  target?: () => AnyGuard,
): Reader {
  let read: Reader | undefined;
  return (x, walk) => {
    const { depth, innermost } = walk, before = misreads.count;
    // Several `Lazy` for one value are one level.
    if (isObjectLike(x) && x !== innermost) {
      if (depth === MAX_DEPTH) {
        walk.cutoffs++;
        return refuseTooDeep(x, walk);
      }
      walk.deepest = Math.max(walk.deepest, ++walk.depth);
      walk.innermost = x;
    }
    const value = (read ??= plan())(x, walk);
    if (misreads.count !== before) needStack();
    walk.depth = depth;
    walk.innermost = innermost;
    if (value !== REFUSED) return value;
    if (walk.refusal.isTooDeep) return refuseTooDeep(x, walk);
    return target ? refuseAs(target(), x, walk) : value;
  };
}
