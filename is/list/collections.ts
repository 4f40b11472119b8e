import { alias } from "../../_core/guard/alias.ts";
import { checkOf } from "../../_core/guard/build.ts";
import { subset } from "../../_core/guard/leaf.ts";
import { enumerableKeys } from "../../_core/reflect/objects.ts";
import { isArray } from "./array.ts";
import { isArrayOf } from "./array_of.ts";
import { isMap, isSet } from "./map.ts";
import { isPlainObject } from "../object/objects.ts";
import { isString } from "../value/primitives.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type { Has } from "../../_core/types/keeping.ts";
import type { NonEmptyPart } from "../../_core/types/non_empty.ts";
import type { Predicate, PredicateType } from "../../_core/types/predicate.ts";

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

const isSized = (x: unknown): x is Sized =>
  isString(x) || isArray(x) || isPlainObject(x) || isMap(x) || isSet(x);

const lengthOf = (x: { length: number }): number => x.length;
const sizeOf = (x: { size: number }): number => x.size;
const keyCount = (x: object): number => enumerableKeys(x).length;
const anySize = (x: Sized): number =>
  isString(x) || isArray(x)
    ? x.length
    : isPlainObject(x)
    ? keyCount(x)
    : x.size;

const empty = <G, T>(
  kind: string,
  base: (x: unknown) => x is T,
  size: (x: T) => number,
  expected?: string,
): G => subset(base, "invalid_length", kind, (x) => size(x) === 0, expected);

const nonEmpty = <G, T>(
  kind: string,
  base: (x: unknown) => x is T,
  size: (x: T) => number,
  expected?: string,
): G => subset(base, "invalid_length", kind, size, expected);

/**
 * Accepts an empty string, array, map, set or plain object.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Empty({}));
 * invariant(!is.Empty(null));
 * ```
 */
export const isEmpty: Inexact<Sized> = /* @__PURE__ */ empty(
  "Empty",
  isSized,
  anySize,
  "empty string or collection",
);

/**
 * Accepts a string, array, map, set or plain object that is not empty.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmpty([0]));
 * invariant(!is.NonEmpty(1));
 * ```
 */
export const isNonEmpty: Inexact<Sized> = /* @__PURE__ */ nonEmpty(
  "NonEmpty",
  isSized,
  anySize,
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
export const isEmptyArray: Predicate<[]> = /* @__PURE__ */ empty(
  "EmptyArray",
  isArray,
  lengthOf,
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
export const isNonEmptyArray: NonEmptyArrayGuard = /* @__PURE__ */ nonEmpty(
  "NonEmptyArray",
  isArray,
  lengthOf,
);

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
  checkOf(guard, "NonEmptyArrayOf");
  return alias(isArrayOf(guard, { minLength: 1 }), "NonEmptyArrayOf", guard);
}

/**
 * Accepts a plain object with no own enumerable key.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.EmptyObject({}));
 * invariant(!is.EmptyObject([]));
 * ```
 */
export const isEmptyObject: Inexact<Record<PropertyKey, undefined>> =
  /* @__PURE__ */ empty("EmptyObject", isPlainObject, keyCount);

/**
 * Accepts a plain object with an own enumerable key.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmptyObject({ a: 1 }));
 * invariant(!is.NonEmptyObject({}));
 * ```
 */
export const isNonEmptyObject: Inexact<Record<PropertyKey, unknown>> =
  /* @__PURE__ */ nonEmpty("NonEmptyObject", isPlainObject, keyCount);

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
export const isEmptyMap: Inexact<Map<unknown, unknown>> = /* @__PURE__ */ empty(
  "EmptyMap",
  isMap,
  sizeOf,
);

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
  /* @__PURE__ */ nonEmpty("NonEmptyMap", isMap, sizeOf);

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
export const isEmptySet: Inexact<Set<unknown>> = /* @__PURE__ */ empty(
  "EmptySet",
  isSet,
  sizeOf,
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
export const isNonEmptySet: Inexact<Set<unknown>> = /* @__PURE__ */ nonEmpty(
  "NonEmptySet",
  isSet,
  sizeOf,
);
