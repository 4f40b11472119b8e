// In an intersection, no other member converts what `as.Mapped` or `as.Catch`
// has made. The others parse what was sent, and only add their own keys.
import {
  converts,
  maps,
  rivalsFault,
  sourceOf,
} from "../../_core/guard/conversion.ts";
import type { Bag } from "../../_core/plan/parts.ts";
import type { Merge } from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import { isRefused, type Readers } from "../../_core/plan/reader.ts";
import {
  canHaveFields,
  enumerableKeys,
  isPlain,
} from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { namedGuardsAt } from "../../is/logic/_alternatives.ts";

/** Makes what adds the keys of `others` to a value. Whoever uses that checks the sum. */
export function lowerMerge(
  others: AnyGuard,
  planner: Planner,
): (readers: Readers) => Merge {
  const node = planner.nodeOf(others);

  /** Whether both sides have made `key`, and no check could tell that ours will not do for them. */
  function clashes(key: PropertyKey, ours: Bag, theirs: Bag): boolean {
    return Object.hasOwn(theirs, key) && !Object.is(ours[key], theirs[key]) &&
      (maps(others) || namedGuardsAt(others, key).some(maps));
  }

  return (readers) => (made, x, walk) => {
    const given = attempt(
      (x) => isPlain(made) && canHaveFields(x) && { ...made, ...x },
      x,
    );
    if (!given) {
      return converts(others, sourceOf)
        ? walk.refuseValue(x, rivalsFault())
        : made;
    }
    const theirs = readers.linkTo(node).read(given, walk), ours = made as Bag;
    if (isRefused(theirs)) return walk.refuseAs(others, x);
    // A member that hands its value on declares no keys.
    if (theirs === given) return made;
    return isPlain(theirs) &&
        !enumerableKeys(ours).some((key) => clashes(key, ours, theirs))
      ? { ...theirs, ...ours }
      : walk.refuseValue(x, rivalsFault());
  };
}
