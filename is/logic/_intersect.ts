import type { Step } from "../../_core/explain/step.ts";
import type { Joiner } from "../../_core/guard/joint.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { partOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { isUnknown } from "../value/primitives.ts";
import { hoistConversion } from "./_hoist.ts";
import { conjunctsOf } from "./_join.ts";
import { jointOf } from "./_joint.ts";
import { newRepeatFilter } from "./_repeats.ts";

const JOINER: Joiner = {
  conjunctsOf,
  hoistConversion: (conjuncts) => hoistConversion(conjuncts, allOf),
  allOf,
  jointOf: (conjuncts) => jointOf(conjuncts, allOf),
};

/** Makes the guard of an intersection, without its merged fields. */
export function intersect(members: readonly AnyGuard[]): AnyGuard {
  const parts = members.map((member) => partOf(member));
  const checks = parts.map((part) => part.check);
  return buildNamed({
    kind: "IntersectionOf",
    args: [members],
    form: {
      is: "intersection",
      members,
      joiner: JOINER,
      explain(value, inquiry): Step[] {
        inquiry.isRepeat ??= newRepeatFilter();
        return members.map((guard) => ({ guard, value }));
      },
    },
    check(x, context): boolean {
      for (let i = 0; i < checks.length; i++) {
        if (!checks[i]!(x, context)) return false;
      }
      return true;
    },
  }, parts);
}

/** The simplest guard for what all of `guards` accept. */
function allOf(guards: readonly AnyGuard[]): AnyGuard {
  const distinct = [...new Set(guards)];
  return distinct.length > 1 ? intersect(distinct) : distinct[0] ?? isUnknown;
}
