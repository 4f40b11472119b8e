import { checkOf } from "../../_core/guard/build.ts";
import type { Fault } from "../../_core/explain/fault.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { asOptional, asUnoptional, hasOptional } from "../../as/optional.ts";
import { needGuards } from "./_members.ts";
import { fieldsOf, withFields } from "../object/_object_guard.ts";
import type { Guard, Parts } from "../../_core/types/guard.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import type { TupleInput, TupleType } from "../list/_types.ts";
import type { AllOf, MergedFields } from "./_types.ts";

function both(a: AnyGuard, b: AnyGuard): AnyGuard {
  return hasOptional(a) && hasOptional(b)
    ? asOptional(isIntersectionOf([asUnoptional(a), asUnoptional(b)]))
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

const repeats = (a: Fault, b: Fault): boolean =>
  !a.pending && a.code === b.code && a.expected === b.expected &&
  a.message === b.message &&
  a.path.length === b.path.length &&
  a.path.every((key, i) => key === b.path[i]);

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
  const checks = members.map((member) => checkOf(member, "IntersectionOf"));
  return withFields(
    buildNamed((x) => {
      for (let i = 0; i < checks.length; i++) if (!checks[i]!(x)) return false;
      return true;
    }, {
      kind: "IntersectionOf",
      args: [members],
      explain(x, report): void {
        let told: Fault[] = [];
        members.every((member) => {
          const faults = report.trial(member, x).filter((a) =>
            !told.some((b) => repeats(a, b))
          );
          told = told.concat(faults.filter((fault) => !fault.pending));
          return faults.every(report.add);
        });
      },
    }, members),
    mergeFields(members),
  );
}
