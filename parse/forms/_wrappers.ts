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
  return walk.refuse(new Refusal(x).addPart(walk.refusal, inner));
}

export function optionalReader(
  { inner, exact }: OptionalForm,
  read: Reader,
): Reader {
  return (x, walk) => {
    if (x === undefined && !exact) return x;
    const value = read(x, walk);
    return value === REFUSED ? refuseAs(inner, x, walk) : value;
  };
}

/** `readInner` is the reader of `inner` or, in an intersection, of all members together. */
export function refineReader(
  { test, faultOf }: RefineForm,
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
    if (!walk.isFinished(cycles) || walk.once([test], test, value, x)) {
      return value;
    }
    return walk.refuse(new Refusal(value).addFault(faultOf(value)));
  }
  return function read(x, walk): unknown {
    const known = walk.recallShared(read, x);
    if (known) return known;
    const memo = walk.beginShared(read, x), { cycles } = walk.tally;
    const value = judge(x, readInner(x, walk), cycles, walk);
    return memo ? walk.memory.end(memo, value) : value;
  };
}
