import { obtain } from "../../_core/guard/obtain.ts";
import { CYCLE } from "../../_core/plan/levels.ts";
import type { FromNode } from "../../_core/plan/plan.ts";
import {
  isRefused,
  type Reader,
  type Readers,
} from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";

/** Makes the reader of the value that the function of a conversion gets, and may change. */
export function sourceReader(
  { source, isSourceRecursive }: Pick<FromNode, "source" | "isSourceRecursive">,
  readers: Readers,
): Reader {
  const link = readers.linkTo(source);
  if (!isSourceRecursive) return (x, walk) => walk.apart(link.read, x);
  /** For each walk, the objects being read, and whether a cycle has led back to each. */
  const reading = new WeakMap<Walk, Map<unknown, boolean>>();
  // Only shared copies bound the work of a recursive source.
  return (x, walk) => {
    const open = readers.isCareful && isObjectLike(x) &&
      obtain(reading, walk, () => new Map());
    if (open && open.has(x)) {
      if (walk.assumesTree) throw CYCLE;
      open.set(x, true);
      return walk.refuseEndless(x);
    }
    if (open) open.set(x, false);
    const { cycles } = walk.changes, parsed = link.read(x, walk);
    // The function would need its own result, or get a copy that is not yet whole.
    const isEndless = isRefused(parsed)
      ? open && open.get(x)
      : walk.changes.cycles > cycles;
    if (open) open.delete(x);
    return isEndless ? walk.refuseEndless(x) : parsed;
  };
}

/** Passes on the refusal by a source, whose fields are none of the result. */
export function refuseSource(walk: Walk): unknown {
  walk.refusal.inner = undefined;
  return walk.refuse(walk.refusal);
}
