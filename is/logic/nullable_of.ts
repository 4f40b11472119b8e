import { alias } from "../../_core/guard/alias.ts";
import { checkOf } from "../../_core/guard/build.ts";
import type { Guard } from "../../_core/types/inexact.ts";
import type { AnyGuard, Predicate } from "../../_core/types/predicate.ts";
import { isNull, isUndefined } from "../value/primitives.ts";
import { isUnionOf } from "./union_of.ts";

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
export function isNullableOf<T, P = unknown>(
  guard: Predicate<T> & P,
): Guard<T | null, P> {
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
export function isNullishOf<T, P = unknown>(
  guard: Predicate<T> & P,
): Guard<T | null | undefined, P> {
  return widen("NullishOf", guard, isNull, isUndefined);
}
