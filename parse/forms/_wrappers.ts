import type { OptionalForm, RefineForm } from "../../_core/guard/form.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader, Walk } from "../_walk.ts";

/** Refuses `x` because `inner`, which the guard wraps, has just done so. */
export function refuseAs(
  inner: AnyGuard,
  x: unknown,
  walk: Walk,
): typeof REFUSED {
  const refusal = new Refusal(x).addPart(walk.refusal, inner);
  refusal.isAbsent = walk.refusal.isAbsent;
  return walk.refuse(refusal);
}

export function optionalReader(
  { inner, exact }: OptionalForm,
  read: Reader,
): Reader {
  return (x, walk) => {
    if (x === undefined && !exact) return x;
    const value = read(x, walk);
    if (value !== REFUSED) return value;
    // A conversion may have found no value.
    return walk.refusal.isAbsent && !exact
      ? undefined
      : refuseAs(inner, x, walk);
  };
}

/** `readInner` is the reader of `inner` or, in an intersection, of all members together. */
export function refineReader(
  { faultsOf }: RefineForm,
  readInner: Reader,
  inner?: AnyGuard,
): Reader {
  function judge(
    x: unknown,
    value: unknown,
    cycles: number,
    walk: Walk,
  ): unknown {
    if (value === REFUSED) return inner ? refuseAs(inner, x, walk) : value;
    const faults = walk.isFinished(cycles) &&
      walk.once([faultsOf], faultsOf, value, x);
    if (!faults) return value;
    const refusal = new Refusal(value);
    for (const fault of faults) refusal.addFault(fault);
    return walk.refuse(refusal);
  }
  return function read(x, walk): unknown {
    const known = walk.recallShared(read, x);
    if (known) return known;
    const memo = walk.beginShared(read, x), { cycles } = walk.tally;
    const value = judge(x, readInner(x, walk), cycles, walk);
    return memo ? walk.memory.end(memo, value) : value;
  };
}
