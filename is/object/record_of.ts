import type { Guard, Inexact } from "../../_core/types/inexact.ts";
import type { AnyGuard, Predicate } from "../../_core/types/predicate.ts";
import { buildRecord } from "./_record.ts";
import { isRecord, isRecordObject } from "./record.ts";

/**
 * With a finite set of keys, any of them may be absent and no other present.
 * @internal
 */
type RecordGuard<T, K extends PropertyKey, Parts> = Record<never, 0> extends
  Record<K, 0> ? Guard<Record<K, T>, Parts>
  : Inexact<{ [Key in K]?: T }>;

/**
 * Accepts a record whose own values, under symbols too, all pass the guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.RecordOf(is.Number);
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ a: "1" }));
 * ```
 */
export function isRecordOf<T, P = unknown>(
  value: Predicate<T> & P,
): Guard<Record<PropertyKey, T>, P>;
/**
 * Accepts such a record if its keys, which are strings or symbols, pass too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.RecordOf(is.Number, is.LiteralOneOf(["a", "b"]));
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ c: 1 }));
 * ```
 */
export function isRecordOf<T, K extends PropertyKey, P = unknown, Q = unknown>(
  value: Predicate<T> & P,
  key: Predicate<K> & Q,
): RecordGuard<T, K, P | Q>;
export function isRecordOf(value: AnyGuard, key?: AnyGuard): AnyGuard {
  return buildRecord("RecordOf", { base: isRecord, key, value, required: [] });
}

/**
 * Accepts what `is.RecordOf` does, unless it is a class's instance.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.RecordObjectOf(is.Number);
 * invariant(guard({ a: 1 }));
 * invariant(!guard(new Map()));
 * ```
 */
export function isRecordObjectOf<T, P = unknown>(
  value: Predicate<T> & P,
): Guard<Record<PropertyKey, T>, P>;
/**
 * Accepts such a record if its keys pass too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.RecordObjectOf(is.Number, is.String);
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ [Symbol()]: 1 }));
 * ```
 */
export function isRecordObjectOf<
  T,
  K extends PropertyKey,
  P = unknown,
  Q = unknown,
>(value: Predicate<T> & P, key: Predicate<K> & Q): RecordGuard<T, K, P | Q>;
export function isRecordObjectOf(value: AnyGuard, key?: AnyGuard): AnyGuard {
  return buildRecord("RecordObjectOf", {
    base: isRecordObject,
    key,
    value,
    required: [],
  });
}
