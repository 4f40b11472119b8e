import type { OptionalForm, RefineForm } from "../../_core/guard/form.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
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
  return function read(x, walk): unknown {
    // Another member of a union may come to the same object, and must not make the test a second copy.
    const memory = walk.isWeighing && isObjectLike(x) ? walk.memory : undefined;
    const known = memory?.recall(read, x);
    if (known) return known;
    const reading = memory?.begin(read, x), { cycles } = walk.tally;
    let value = readInner(x, walk);
    if (value === REFUSED) {
      if (inner) refuseAs(inner, x, walk);
    } else if (walk.isFinished(cycles) && !walk.once(test, test, value, x)) {
      value = walk.refuse(new Refusal(value).addFault(faultOf(value)));
    }
    return reading ? memory!.end(reading, value) : value;
  };
}
