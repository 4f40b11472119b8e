import type { Step } from "../../_core/explain/step.ts";
import { isExact } from "../../_core/guard/exact.ts";
import { fieldsOf, withFields } from "../../_core/guard/fields.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import type { Guard, Parts } from "../../_core/types/guard.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import { mayBeAbsent } from "../../as/_optionality.ts";
import { asExactOptional } from "../../as/exact_optional.ts";
import { asOptional, asUnoptional, hasOptional } from "../../as/optional.ts";
import type { TupleInput, TupleType } from "../list/_types.ts";
import { needGuards } from "./_members.ts";
import { newRepeatFilter } from "./_repeats.ts";
import type { AllOf, MergedFields } from "./_types.ts";

/** The guard of a field that two members declare. */
function both(a: AnyGuard, b: AnyGuard): AnyGuard {
  const inner = (): AnyGuard =>
    isIntersectionOf([asUnoptional(a), asUnoptional(b)]);
  if (
    (isExact(formOf(a)) || isExact(formOf(b))) && mayBeAbsent(a) &&
    mayBeAbsent(b)
  ) {
    return asExactOptional(inner());
  }
  return hasOptional(a) && hasOptional(b)
    ? asOptional(inner())
    : isIntersectionOf([a, b]);
}

function mergeFields(members: readonly AnyGuard[]): Fields | undefined {
  const merged = new Map<PropertyKey, AnyGuard>();
  for (const member of members) {
    const fields = fieldsOf(member);
    if (!fields) return;
    for (const key of Reflect.ownKeys(fields)) {
      const earlier = merged.get(key), field = fields[key]!;
      merged.set(
        key,
        earlier && earlier !== field ? both(earlier, field) : field,
      );
    }
  }
  return members.length ? Object.freeze(Object.fromEntries(merged)) : undefined;
}

/**
 * Accepts a value that each of the guards accepts by itself.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.IntersectionOf([is.ObjectOf({ a: is.Number }), is.ObjectOf({ b: is.String })]);
 * invariant(guard({ a: 1, b: "x" }));
 * invariant(!guard({ a: 1 }));
 * ```
 */
export function isIntersectionOf<const L extends readonly AnyGuard[]>(
  guards: L,
):
  & Guard<AllOf<TupleType<L>>, Parts<L>, AllOf<TupleInput<L>>>
  & MergedFields<L> {
  const members = needGuards(guards, "IntersectionOf");
  const parts = members.map((member) => partOf(member));
  const checks = parts.map((part) => part.check);
  const guard = buildNamed<AnyGuard>({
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
  return withFields(guard, mergeFields(members));
}
