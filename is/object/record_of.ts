import { descriptionOf } from "../../_core/guard/description.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { attempt, unreadable } from "../../_core/reflect/unreadable.ts";
import { entryChecks, reportKey } from "../list/_entries.ts";
import { isRecord, isRecordObject } from "./record.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import type { RecordGuard } from "./_types.ts";

function keysOf(x: unknown): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(x as object),
    symbols = Object.getOwnPropertySymbols(x);
  return symbols.length ? keys.concat(symbols) : keys;
}

function buildRecord(
  kind: string,
  base: AnyGuard,
  value: AnyGuard,
  key?: AnyGuard,
): AnyGuard {
  const [valueCheck, keyCheck] = entryChecks(kind, value, key);
  const args = key ? [value, key] : [value];
  return buildNamed((x) => {
    const keys = base(x) && attempt(keysOf, x);
    if (!keys) return false;
    for (const name of keys) {
      let item;
      try {
        item = (x as Record<PropertyKey, unknown>)[name];
      } catch {
        return unreadable();
      }
      if (keyCheck && !keyCheck(name) || !valueCheck(item)) return false;
    }
    return true;
  }, {
    kind,
    args,
    expected: descriptionOf(base)!.expected,
    explain(x, report): unknown {
      if (!base(x)) return;
      const keys = attempt(keysOf, x);
      return keys
        ? keys.every((name) =>
          reportKey(key, name, name, report) && report.field(value, name)
        )
        : report.add({ code: "unreadable", received: "unreadable" });
    },
  }, args);
}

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
  return buildRecord("RecordOf", isRecord, value, key);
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
  return buildRecord("RecordObjectOf", isRecordObject, value, key);
}
