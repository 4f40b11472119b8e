import { type Finding, isMismatch } from "../../_core/explain/step.ts";
import { NULL, UNDEFINED } from "../../_core/guard/mask.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { needPart } from "../../_core/guard/part.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import { isNull, isUndefined } from "../value/primitives.ts";

/** A union of `guard` and `null`, which needs none of the search for a member to blame. */
function widen<G>(kind: string, guard: AnyGuard, takesUndefined: boolean): G {
  const part = needPart(guard, kind), { check, mask = 0 } = part;
  const blanks = takesUndefined ? [isNull, isUndefined] : [isNull];
  function edit(finding: Finding): void {
    if (!isMismatch(finding) || finding.code === "unreadable") return;
    finding.code = "invalid_union";
    finding.expected += takesUndefined ? " | null | undefined" : " | null";
  }
  return buildNamed({
    kind,
    args: [guard],
    form: {
      is: "union",
      members: [guard, ...blanks],
      explain: (value) => [{ guard, value, edit }],
    },
    check: function isNullableOf(x, context): boolean {
      return x === null || takesUndefined && x === undefined ||
        check(x, context);
    },
    mask: mask | NULL | (takesUndefined ? UNDEFINED : 0),
  }, [part]);
}

/**
 * Accepts `null` and what the guard accepts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.NullableOf(is.String);
 * invariant(guard(null));
 * invariant(!guard(undefined));
 * ```
 */
export function isNullableOf<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
): Guard<PredicateType<P> | null, Part<P>, InputOf<P> | null> {
  return widen("NullableOf", guard, false);
}

/**
 * Accepts `null`, `undefined` and what the guard accepts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.NullishOf(is.String);
 * invariant(guard(undefined));
 * invariant(!guard(0));
 * ```
 */
export function isNullishOf<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
): Guard<
  PredicateType<P> | null | undefined,
  Part<P>,
  InputOf<P> | null | undefined
> {
  return widen("NullishOf", guard, true);
}
