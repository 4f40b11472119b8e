import { descriptionOf } from "../../_core/guard/description.ts";
import type { Guard, Inexact } from "../../_core/types/inexact.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import type { AnyGuard, Predicate } from "../../_core/types/predicate.ts";
import { attempt, unreadable } from "../../_core/reflect/unreadable.ts";
import { entryChecks, reportKey } from "../list/_entries.ts";
import { isRecord, isRecordObject } from "./record.ts";

/**
 * With a finite set of keys, any of them may be absent and no other present.
 * @internal
 */
type RecordGuard<T, K extends PropertyKey, Parts> = Record<never, 0> extends
  Record<K, 0> ? Guard<Record<K, T>, Parts>
  : Inexact<{ [Key in K]?: T }>;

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
  return buildRecord("RecordObjectOf", isRecordObject, value, key);
}
