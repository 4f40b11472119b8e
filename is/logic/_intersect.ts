import type { Step } from "../../_core/explain/step.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { partOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { newRepeatFilter } from "./_repeats.ts";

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
