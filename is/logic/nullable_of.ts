import { alias } from "../../_core/guard/alias.ts";
import { checkOf } from "../../_core/guard/build.ts";
import { isNull, isUndefined } from "../value/primitives.ts";
import { isUnionOf } from "./union_of.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";

function widen<G>(kind: string, guard: AnyGuard, ...more: AnyGuard[]): G {
  checkOf(guard, kind);
  return alias(isUnionOf([guard, ...more]), kind, guard);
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
  return widen("NullableOf", guard, isNull);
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
  return widen("NullishOf", guard, isNull, isUndefined);
}
