// Reads the value that the function of a conversion gets, and may change.
import { obtain } from "../../_core/guard/obtain.ts";
import { CYCLE } from "../../_core/plan/levels.ts";
import type { FromNode, MappedNode } from "../../_core/plan/plan.ts";
import {
  isRefused,
  presentOf,
  type Reader,
  type Readers,
} from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { readerWithin } from "./_within.ts";

/** The conversion's reader calls the source's itself, since 1,000 levels leave no room on the stack for a call between. */
export interface SourceReading {
  begin(x: unknown, walk: Walk): Reader;
  /** Gives the source's value, from what that reader has given. There were so many `cycles` before. */
  end(value: unknown, x: unknown, cycles: number, walk: Walk): unknown;
}

/** An object that is being read. */
interface Open {
  /** How often; more than once in a cycle. */
  count: number;
  isInCycle: boolean;
}

/** For each function and walk, those objects. */
const OPEN = /* @__PURE__ */ new WeakMap<
  object,
  WeakMap<Walk, Map<unknown, Open>>
>();

const keep: Reader = (x) => x;
const refuseEndless: Reader = (x, walk) => walk.refuseEndless(x);

/** Keeps the copy of the last level from standing both within the function's value and elsewhere. */
function forgetLast({ levels }: Walk): void {
  if (levels) levels.last = undefined;
}

export function sourceReading(
  { source, isSourceRecursive, convert }: FromNode | MappedNode,
  readers: Readers,
): SourceReading {
  if (!isSourceRecursive) {
    const link = readers.linkTo(source);
    const readApart: Reader = (x, walk) => walk.apart(link.read, x);
    return { begin: () => readApart, end: (value) => value };
  }
  // Only shared copies bound the work of a recursive source.
  const slot = readers.ofSlot(source.slot);
  const byWalk = obtain(OPEN, convert, () => new WeakMap());

  function openOf(x: unknown, walk: Walk): Open | undefined {
    if (!readers.isCareful || !isObjectLike(x)) return undefined;
    const all = obtain(byWalk, walk, () => new Map());
    return obtain(all, x, () => ({ count: 0, isInCycle: false }));
  }

  return {
    begin(x, walk): Reader {
      forgetLast(walk);
      const open = openOf(x, walk);
      if (open) open.isInCycle = open.count++ > 0;
      if (!open?.isInCycle) return readerWithin(slot, x) ?? keep;
      if (walk.assumesTree) throw CYCLE;
      return refuseEndless;
    },
    end(value, x, cycles, walk): unknown {
      forgetLast(walk);
      const open = openOf(x, walk);
      if (open) open.count--;
      // The function would need its own result, or get a copy that is not yet whole.
      if (isRefused(value) ? open?.isInCycle : walk.changes.cycles > cycles) {
        return walk.refuseEndless(x);
      }
      return isRefused(value)
        ? walk.refuseAs(source.slot.guard, x)
        : presentOf(value);
    },
  };
}

/** Passes on the refusal by a source, whose fields are none of the result. */
export function refuseSource(walk: Walk): unknown {
  walk.refusal.inner = undefined;
  return walk.refuse(walk.refusal);
}
