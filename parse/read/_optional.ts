import type { OptionalNode } from "../../_core/plan/plan.ts";
import { type Reader, type Readers, REFUSED } from "../../_core/plan/reader.ts";

export function optionalReader(
  { guard, inner, takesUndefined }: OptionalNode,
  readers: Readers,
): Reader {
  const link = readers.linkTo(inner);
  return (x, walk) => {
    if (x === undefined && takesUndefined) return x;
    const value = link.read(x, walk);
    if (value !== REFUSED) return value;
    // A conversion may have found no value.
    return walk.refusal.isAbsent && takesUndefined
      ? undefined
      : walk.refuseAs(guard, x);
  };
}
