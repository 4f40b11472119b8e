import { obtain } from "../../_core/guard/obtain.ts";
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
  const reading = new WeakMap<Walk, Set<unknown>>();
  // Only shared copies bound the work of a recursive source.
  return (x, walk) => {
    const open = readers.isCareful && isObjectLike(x) &&
      obtain(reading, walk, () => new Set());
    if (open && open.has(x)) return walk.refuseEndless(x);
    if (open) open.add(x);
    const { cycles } = walk.changes, parsed = link.read(x, walk);
    if (open) open.delete(x);
    // The function would get a copy that is not yet whole.
    return !isRefused(parsed) && walk.changes.cycles > cycles
      ? walk.refuseEndless(x)
      : parsed;
  };
}

/** Passes on the refusal by a source, whose fields are none of the result. */
export function refuseSource(walk: Walk): unknown {
  walk.refusal.inner = undefined;
  return walk.refuse(walk.refusal);
}
