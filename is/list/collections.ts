import { alias } from "../../_core/guard/alias.ts";
import type { JsonRule } from "../../_core/guard/form.ts";
import { safeLeaf, subset, wordsOf } from "../../_core/guard/leaf.ts";
import { needPart } from "../../_core/guard/part.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { enumerableKeys, isPlain } from "../../_core/reflect/objects.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type { Has } from "../../_core/types/keeping.ts";
import type { NonEmptyPart } from "../../_core/types/non_empty.ts";
import type { Predicate, PredicateType } from "../../_core/types/predicate.ts";
import { isDictionary } from "../object/_dictionary.ts";
import { isString } from "../value/primitives.ts";
import { isArray } from "./array.ts";
import { isArrayOf } from "./array_of.ts";
import { isMap, isSet } from "./map.ts";

/** @internal */
type Sized =
  | string
  | unknown[]
  | Map<unknown, unknown>
  | Set<unknown>
  | Record<PropertyKey, unknown>;

/**
 * The type of `is.NonEmptyArray`, which keeps a typed array's items.
 *
 * ```ts
 * import { is } from "@proven/is";
 *
 * const names = ["Ada"];
 * if (is.NonEmptyArray(names)) names satisfies [string, ...string[]];
 * ```
 * @ignore
 */
export interface NonEmptyArrayGuard {
  /** Exists in types only, and tells the verbs how to narrow. */
  readonly "~narrows"?: "nonEmpty";
  /** For an array. */
  <T>(x: T[] | null | undefined): x is [T, ...T[]];
  /** For a readonly array. */
  <T>(x: readonly T[] | null | undefined): x is readonly [T, ...T[]];
  /** For a union with arrays among its members. */
  <X>(
    x: X & Has<X, readonly unknown[]>,
  ): x is Extract<NonEmptyPart<X>, X> & Has<X, readonly unknown[]>;
  /** For any other value, and for combinators and verbs to infer from. */
  (x: unknown): x is [unknown, ...unknown[]];
}

const sizeOf = (x: { size: number }): number => x.size;

/** Zero only for an object with no keys. One whose keys are all inherited is neither empty nor non-empty, so it counts as `NaN`. */
function keyCount(x: object): number {
  // To list symbols is slow, and only whether there is a key matters.
  const count = Object.keys(x).length || enumerableKeys(x).length;
  if (count || isPlain(x)) return count;
  for (const _ in x) return NaN;
  return 0;
}

const anySize = (x: Sized): number =>
  isString(x) || isArray(x) ? x.length : isDictionary(x) ? keyCount(x) : x.size;

/** Makes a guard for the values of `bases` that are empty, or for those that are not. */
function bySize<G, T>(
  kind: string,
  bases: readonly Predicate<T>[],
  size: (x: T) => number,
  empty: boolean,
  types?: JsonRule["types"],
  expected?: string,
): G {
  return subset(kind, bases, (x) => empty ? size(x) === 0 : size(x), {
    expected,
    json: types && { types, empty },
    breach: {
      code: "invalid_length",
      rule: empty ? "max_items" : "min_items",
      limit: empty ? 0 : 1,
    },
  });
}

const SIZED: readonly Predicate<Sized>[] = [
  isString,
  isArray,
  isDictionary,
  isMap,
  isSet,
];

function arrayOfLength<G>(kind: string, min: number, max: number): G {
  return safeLeaf(
    kind,
    (x) => {
      const length = arrayLength(x);
      return length >= min && length <= max;
    },
    wordsOf(kind),
    { form: { is: "array", min, max } },
  );
}

/**
 * Accepts an empty string, array, map, set or object of no class.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Empty({}));
 * invariant(!is.Empty(null));
 * ```
 */
export const isEmpty: Inexact<Sized> = /* @__PURE__ */ bySize(
  "Empty",
  SIZED,
  anySize,
  true,
  ["string", "array", "object"],
  "empty string or collection",
);

/**
 * Accepts a string, array, map, set or object of no class that is not empty.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmpty([0]));
 * invariant(!is.NonEmpty(1));
 * ```
 */
export const isNonEmpty: Inexact<Sized> = /* @__PURE__ */ bySize(
  "NonEmpty",
  SIZED,
  anySize,
  false,
  ["string", "array", "object"],
  "non-empty string or collection",
);

/**
 * Accepts an array of length 0.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.EmptyArray([]));
 * invariant(!is.EmptyArray([0]));
 * ```
 */
export const isEmptyArray: Predicate<[]> = /* @__PURE__ */ arrayOfLength(
  "EmptyArray",
  0,
  0,
);

/**
 * Accepts an array of length 1 or more.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmptyArray([0]));
 * invariant(!is.NonEmptyArray([]));
 * ```
 */
export const isNonEmptyArray: NonEmptyArrayGuard =
  /* @__PURE__ */ arrayOfLength("NonEmptyArray", 1, Infinity);

/**
 * Accepts an array with at least one item, all of which pass the guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.NonEmptyArrayOf(is.Number);
 * invariant(guard([1]));
 * invariant(!guard([]));
 * ```
 */
export function isNonEmptyArrayOf<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
): Guard<
  [PredicateType<P>, ...PredicateType<P>[]],
  Part<P>,
  [InputOf<P>, ...InputOf<P>[]]
> {
  needPart(guard, "NonEmptyArrayOf");
  return alias(isArrayOf(guard, { minLength: 1 }), "NonEmptyArrayOf", guard);
}

/**
 * Accepts an object of no class with no enumerable key.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.EmptyObject({}));
 * invariant(!is.EmptyObject([]));
 * ```
 */
export const isEmptyObject: Inexact<Record<PropertyKey, undefined>> =
  /* @__PURE__ */ bySize("EmptyObject", [isDictionary], keyCount, true, [
    "object",
  ]);

/**
 * Accepts an object of no class with an own enumerable key.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmptyObject({ a: 1 }));
 * invariant(!is.NonEmptyObject({}));
 * ```
 */
export const isNonEmptyObject: Inexact<Record<PropertyKey, unknown>> =
  /* @__PURE__ */ bySize("NonEmptyObject", [isDictionary], keyCount, false, [
    "object",
  ]);

/**
 * Accepts a `Map` with no entry.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.EmptyMap(new Map()));
 * invariant(!is.EmptyMap(new Map([[1, 1]])));
 * ```
 */
export const isEmptyMap: Inexact<Map<unknown, unknown>> =
  /* @__PURE__ */ bySize("EmptyMap", [isMap], sizeOf, true);

/**
 * Accepts a `Map` with an entry.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmptyMap(new Map([[1, 1]])));
 * invariant(!is.NonEmptyMap(new Map()));
 * ```
 */
export const isNonEmptyMap: Inexact<Map<unknown, unknown>> =
  /* @__PURE__ */ bySize("NonEmptyMap", [isMap], sizeOf, false);

/**
 * Accepts a `Set` with no item.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.EmptySet(new Set()));
 * invariant(!is.EmptySet(new Set([1])));
 * ```
 */
export const isEmptySet: Inexact<Set<unknown>> = /* @__PURE__ */ bySize(
  "EmptySet",
  [isSet],
  sizeOf,
  true,
);

/**
 * Accepts a `Set` with an item.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmptySet(new Set([1])));
 * invariant(!is.NonEmptySet(new Set()));
 * ```
 */
export const isNonEmptySet: Inexact<Set<unknown>> = /* @__PURE__ */ bySize(
  "NonEmptySet",
  [isSet],
  sizeOf,
  false,
);
