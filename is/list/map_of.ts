import { firstFault } from "../../_core/explain/explain.ts";
import { entryPlace, keyFault } from "../../_core/explain/key_fault.ts";
import {
  type Inquiry,
  type Steps,
  UNREADABLE,
} from "../../_core/explain/step.ts";
import type { CollectionForm } from "../../_core/guard/form.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { needPart, partOf } from "../../_core/guard/part.ts";
import { everyEntry } from "../../_core/reflect/collection.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import { isMap, isSet } from "./map.ts";

function* collectionSteps(
  { Class, base, key, value }: CollectionForm,
  x: unknown,
  inquiry: Inquiry,
): Steps {
  if (!base(x)) return yield { guard: base, value: x };
  const entries: [unknown, unknown][] = [];
  const isWhole = everyEntry(
    Class,
    x,
    (name, item) => entries.push([name, item]) > 0,
  );
  for (const [position, [name, item]] of entries.entries()) {
    const place = entryPlace(Class, name, position);
    if (key && !inquiry.passes(key, name)) {
      yield keyFault(firstFault(key, name, inquiry), place);
    }
    yield { guard: value, value: item, key: place };
  }
  if (!isWhole) yield UNREADABLE;
}

function buildCollection(
  kind: string,
  base: AnyGuard,
  Class: MapConstructor | SetConstructor,
  value: AnyGuard,
  key?: AnyGuard,
): AnyGuard {
  const valuePart = needPart(value, kind + " value");
  const keyPart = key === undefined ? undefined : needPart(key, kind + " key");
  const form: CollectionForm = {
    is: "collection",
    Class,
    base,
    key,
    value,
    explain: (x, inquiry) => collectionSteps(form, x, inquiry),
  };
  return buildNamed({
    kind,
    args: key ? [value, key] : [value],
    form,
    check: (x, context) =>
      base(x) &&
      everyEntry(Class, x, (name, item) =>
        (!keyPart || keyPart.check(name, context)) &&
        valuePart.check(item, context)),
    expected: partOf(base).expected,
  }, keyPart ? [valuePart, keyPart] : [valuePart]);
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
