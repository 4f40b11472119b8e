import type { Guard, Part } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import { buildRecord } from "./_record.ts";
import type { RecordGuard } from "./_types.ts";
import { isRecord, isRecordObject } from "./record.ts";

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
export function isRecordOf<T, P extends Predicate<T> = Predicate<T>>(
  value: P,
  key?: undefined,
): Guard<
  Record<PropertyKey, PredicateType<P>>,
  Part<P>,
  Record<PropertyKey, InputOf<P>>
>;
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
export function isRecordOf<
  T,
  K extends PropertyKey,
  P extends Predicate<T> = Predicate<T>,
  Q extends Predicate<K> = Predicate<K>,
>(value: P, key: Q): RecordGuard<P, Q>;
/**
 * With a key guard that may be `undefined`, the type says nothing of the keys.
 */
export function isRecordOf<P extends AnyGuard>(
  value: P,
  key: Predicate<PropertyKey> | undefined,
): Guard<
  Record<PropertyKey, PredicateType<P>>,
  P | InexactMark,
  Record<PropertyKey, InputOf<P>>
>;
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
export function isRecordObjectOf<T, P extends Predicate<T> = Predicate<T>>(
  value: P,
  key?: undefined,
): Guard<
  Record<PropertyKey, PredicateType<P>>,
  Part<P>,
  Record<PropertyKey, InputOf<P>>
>;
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
  P extends Predicate<T> = Predicate<T>,
  Q extends Predicate<K> = Predicate<K>,
>(value: P, key: Q): RecordGuard<P, Q>;
/**
 * With a key guard that may be `undefined`, the type says nothing of the keys.
 */
export function isRecordObjectOf<P extends AnyGuard>(
  value: P,
  key: Predicate<PropertyKey> | undefined,
): Guard<
  Record<PropertyKey, PredicateType<P>>,
  P | InexactMark,
  Record<PropertyKey, InputOf<P>>
>;
export function isRecordObjectOf(value: AnyGuard, key?: AnyGuard): AnyGuard {
  return buildRecord("RecordObjectOf", {
    base: isRecordObject,
    key,
    value,
    required: [],
  });
}
