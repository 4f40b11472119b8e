import type { Step } from "../../_core/explain/step.ts";
import type { RefineNode } from "../../_core/plan/plan.ts";
import {
  isRefused,
  type Reader,
  type Readers,
  REFUSED,
} from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { fieldsPassed } from "./_needs.ts";

/** A test further out may need some fields of the `value`, all of which have passed. */
function refuseFor(value: unknown, faults: Step[], walk: Walk): unknown {
  walk.refuseFor(value, faults);
  if (isObjectLike(value)) walk.refusal.copy = value;
  return REFUSED;
}

/** The `progress` of generated code is the copy, and its faults if it was tested. */
export function refineReader(node: RefineNode, readers: Readers): Reader {
  const { guard, faultsOf, needs } = node, site = [faultsOf];
  const inner = readers.linkTo(node.inner);

  function test(
    x: unknown,
    value: unknown,
    cycles: number,
    walk: Walk,
  ): unknown {
    if (isRefused(value)) {
      return guard ? refuseAs(guard, x, cycles, walk) : value;
    }
    const faults = walk.isFinished(cycles) &&
      walk.once(site, faultsOf, value, x);
    return faults ? refuseFor(value, faults, walk) : value;
  }

  /** Refuses what `guard` has just refused, with the test's faults too if the fields that it needs have passed. */
  function refuseAs(
    guard: AnyGuard,
    x: unknown,
    cycles: number,
    walk: Walk,
  ): unknown {
    const isTested = needs && !walk.isFull(walk.refusal) &&
      walk.changes.cycles === cycles;
    const fields = isTested && fieldsPassed(needs, x, readers, walk);
    const faults = fields && walk.once(site, faultsOf, fields, x);
    walk.refuseAs(guard, x);
    for (const fault of faults || []) walk.refusal.addFault(fault);
    return REFUSED;
  }

  function resume(x: unknown, [value, faults]: unknown[], walk: Walk): unknown {
    return faults
      ? refuseFor(value, faults as Step[], walk)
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
