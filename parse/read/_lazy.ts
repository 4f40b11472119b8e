import { CYCLE, type Levels, SAMPLE_EVERY } from "../../_core/plan/levels.ts";
import type { LazyNode } from "../../_core/plan/plan.ts";
import {
  isRefused,
  type Reader,
  type Readers,
  REFUSED,
} from "../../_core/plan/reader.ts";
import { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { MAX_DEPTH, needStack } from "../../_core/recursion/run.ts";
import { tooDeepFault } from "../../_core/recursion/too_deep.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { misreads } from "../../_core/reflect/unreadable.ts";

function refuseTooDeep(x: unknown, walk: Walk): typeof REFUSED {
  const refusal = new Refusal(x).addFault(tooDeepFault());
  refusal.isTooDeep = true;
  // Each level around it stops at once, up to the outermost, which is the one reported.
  if (walk.levels!.depth) refusal.count = Infinity;
  return walk.refuse(refusal);
}

/** Opens the level of `x`, unless that is past the limit. */
function enter(x: unknown, levels: Levels, walk: Walk): boolean {
  if (levels.depth === MAX_DEPTH) {
    if (walk.assumesTree && levels.hasCycle(x)) throw CYCLE;
    levels.cutoffs++;
    return false;
  }
  levels.path[levels.depth++] = x;
  if (levels.depth > levels.deepest) levels.deepest = levels.depth;
  return true;
}

export function lazyReader(node: LazyNode, readers: Readers): Reader {
  const target = node.target(), link = readers.linkTo(target);

  function refuse(x: unknown, walk: Walk): unknown {
    if (walk.refusal.isTooDeep) return refuseTooDeep(x, walk);
    // Going round a cycle would find the same faults again and again.
    const { path, depth } = walk.openLevels();
    if (
      !readers.isCareful && depth > 1 && path.lastIndexOf(x, depth - 2) >= 0
    ) throw CYCLE;
    return node.guard ? walk.refuseAs(node.guard(), x) : REFUSED;
  }

  const readCarefully: Reader = (x, walk) => {
    const levels = walk.openLevels(), { depth } = levels;
    if (isObjectLike(x) && !levels.isAt(x) && !enter(x, levels, walk)) {
      return refuseTooDeep(x, walk);
    }
    const before = misreads.count, value = link.read(x, walk);
    if (misreads.count !== before) needStack();
    levels.depth = depth;
    return value === REFUSED ? refuse(x, walk) : value;
  };
  if (readers.isCareful) return readCarefully;

  const careful = readers.careful.linkTo(node);
  return (x, walk) => {
    const levels = walk.openLevels(), { depth, last } = levels;
    if (depth >= levels.carefulFrom) return careful.read(x, walk);
    if (!isObjectLike(x)) return readCarefully(x, walk);
    if (++levels.steps % SAMPLE_EVERY === 0) levels.sample(x);
    if (levels.isAt(x)) return readCarefully(x, walk);
    // The commonest way to share a value is to name it twice in a row.
    if (last?.x === x && last.node === target) {
      walk.hasShared = true;
      return last.value;
    }
    levels.last = undefined;
    enter(x, levels, walk);
    const value = link.read(x, walk);
    levels.depth = depth;
    if (isRefused(value)) return refuse(x, walk);
    levels.last = { node: target, x, value };
    return value;
  };
}
