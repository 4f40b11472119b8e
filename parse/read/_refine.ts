import type { Step } from "../../_core/explain/step.ts";
import type { RefineNode } from "../../_core/plan/plan.ts";
import {
  isRefused,
  type Reader,
  type Readers,
} from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";

/** The `progress` of generated code is the copy, and its faults if it was tested. */
export function refineReader(node: RefineNode, readers: Readers): Reader {
  const { guard, faultsOf } = node, site = [faultsOf];
  const inner = readers.linkTo(node.inner);

  function test(
    x: unknown,
    value: unknown,
    cycles: number,
    walk: Walk,
  ): unknown {
    if (isRefused(value)) return guard ? walk.refuseAs(guard, x) : value;
    const faults = walk.isFinished(cycles) &&
      walk.once(site, faultsOf, value, x);
    return faults ? walk.refuseFor(value, faults) : value;
  }

  function resume(x: unknown, [value, faults]: unknown[], walk: Walk): unknown {
    return faults
      ? walk.refuseFor(value, faults as Step[])
      : test(x, value, walk.changes.cycles, walk);
  }

  return (x, walk, progress) => {
    if (progress) return resume(x, progress, walk);
    let value = walk.isWeighing && walk.memos.recall(node, x);
    if (value) return value;
    const memo = walk.isWeighing && isObjectLike(x) &&
      walk.memos.begin(node, x);
    const { cycles } = walk.changes;
    value = inner.read(x, walk);
    value = test(x, value, cycles, walk);
    return memo ? walk.memos.end(memo, value) : value;
  };
}
