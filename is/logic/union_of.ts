import type { Guard, Parts } from "../../_core/types/guard.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type { AnyGuard, PredicateType } from "../../_core/types/predicate.ts";
import { needGuards } from "./_members.ts";
import { buildUnion } from "./_union.ts";

/**
 * Accepts a value that any of the guards accepts.
 *
 * Where the members are objects or tuples with a literal field, that tag picks
 * the member to try.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.UnionOf([is.String, is.Number]);
 * invariant(guard(1));
 * invariant(!guard(null));
 * ```
 */
export function isUnionOf<const L extends readonly AnyGuard[]>(
  guards: L,
): Guard<PredicateType<L[number]>, Parts<L>, InputOf<L[number]>> {
  return buildUnion(needGuards(guards, "UnionOf"));
}

/**
 * Accepts what `is.UnionOf` does; `parse` takes the first member that passes,
 * even if a later one would keep more.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isLimit = is.FirstOf([as.FromText(is.Integer), is.String]);
 * assertEquals([parse("5", isLimit), parse("all", isLimit)], [5, "all"]);
 * ```
 */
export function isFirstOf<const L extends readonly AnyGuard[]>(
  guards: L,
): Guard<PredicateType<L[number]>, Parts<L>, InputOf<L[number]>> {
  return buildUnion(needGuards(guards, "FirstOf"), true);
}
