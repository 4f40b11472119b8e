import { everyEntry } from "../../_core/reflect/collection.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { entryChecks, reportKey } from "./_entries.ts";
import { isMap, isSet } from "./map.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";

function buildCollection(
  kind: string,
  base: AnyGuard,
  Class: MapConstructor | SetConstructor,
  value: AnyGuard,
  key?: AnyGuard,
): AnyGuard {
  const [valueCheck, keyCheck] = entryChecks(kind, value, key);
  const args = key ? [value, key] : [value];
  const passes = (name: unknown, item: unknown): boolean =>
    (!keyCheck || keyCheck(name)) && valueCheck(item);
  return buildNamed((x) => base(x) && everyEntry(Class, x, passes), {
    kind,
    args,
    inner: base,
    explain(x, report): unknown {
      if (!base(x)) return;
      let position = 0, room = true;
      const readAll = everyEntry(Class, x, (name, item) => {
        // A key that a path cannot hold is told by its position, as a set's item is.
        const place =
          Class === Map && /^(string|number|symbol)$/.test(typeof name)
            ? name as PropertyKey
            : position;
        position++;
        return room = reportKey(key, name, place, report) &&
          report.trial(value, item).every((fault) =>
            report.add({ ...fault, path: [place, ...fault.path] })
          );
      });
      return !readAll && room &&
        report.add({ code: "unreadable", received: "unreadable" });
    },
  }, args);
}

/**
 * Accepts a `Set` whose items all pass the guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.SetOf(is.Number);
 * invariant(guard(new Set([1])));
 * invariant(!guard(new Set(["1"])));
 * ```
 */
export function isSetOf<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
): Guard<Set<PredicateType<P>>, Part<P>, Set<InputOf<P>>> {
  return buildCollection("SetOf", isSet, Set, guard) as never;
}

/**
 * Accepts a `Map` whose values all pass the guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.MapOf(is.Number);
 * invariant(guard(new Map([["a", 1]])));
 * invariant(!guard(new Map([["a", "1"]])));
 * ```
 */
export function isMapOf<T, P extends Predicate<T> = Predicate<T>>(
  value: P,
  key?: undefined,
): Guard<Map<unknown, PredicateType<P>>, Part<P>, Map<unknown, InputOf<P>>>;
/**
 * Accepts such a `Map` if its keys pass too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.MapOf(is.Number, is.String);
 * invariant(guard(new Map([["a", 1]])));
 * invariant(!guard(new Map([[1, 1]])));
 * ```
 */
export function isMapOf<
  T,
  K,
  P extends Predicate<T> = Predicate<T>,
  Q extends Predicate<K> = Predicate<K>,
>(
  value: P,
  key: Q,
): Guard<
  Map<PredicateType<Q>, PredicateType<P>>,
  Part<P> | Part<Q>,
  Map<InputOf<Q>, InputOf<P>>
>;
/**
 * With a key guard that may be `undefined`, the type says nothing of the keys.
 */
export function isMapOf<P extends AnyGuard>(
  value: P,
  key: AnyGuard | undefined,
): Guard<
  Map<unknown, PredicateType<P>>,
  P | InexactMark,
  Map<unknown, InputOf<P>>
>;
export function isMapOf(value: AnyGuard, key?: AnyGuard): AnyGuard {
  return buildCollection("MapOf", isMap, Map, value, key);
}
