import { alias } from "../../_core/guard/alias.ts";
import { need } from "../../_core/guard/need.ts";
import { enumerableKeys } from "../../_core/reflect/objects.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import { isRegExp } from "../builtin/builtins.ts";
import { isDate } from "../builtin/dates.ts";
import { isFunction } from "../builtin/functions.ts";
import { isInstanceOf } from "../builtin/instance_of.ts";
import { isArray } from "../list/array.ts";
import { isMap, isSet } from "../list/map.ts";
import { isTupleOf } from "../list/tuple_of.ts";
import { isIntersectionOf } from "../logic/intersection_of.ts";
import { isObjectOf } from "../object/object_of.ts";
import { isRecordObject } from "../object/record.ts";
import {
  isBigint,
  isBoolean,
  isNull,
  isNumber,
  isString,
  isSymbol,
  isUndefined,
} from "./primitives.ts";

/**
 * The type of the values shaped like a sample of type `S`.
 *
 * ```ts
 * import type { Shape } from "@proven/is";
 *
 * const pair: Shape<["", 0]> = ["a", 1];
 * ```
 * @ignore
 */
export type Shape<S> = S extends string ? string
  : S extends number ? number
  : S extends boolean ? boolean
  : S extends bigint ? bigint
  : S extends symbol ? symbol
  : S extends null | undefined | Date | RegExp ? S
  : S extends (...args: never) => unknown ? (...args: unknown[]) => unknown
  : S extends ReadonlyMap<unknown, unknown> ? Map<unknown, unknown>
  : S extends ReadonlySet<unknown> ? Set<unknown>
  : S extends readonly [unknown, ...unknown[]]
    ? { -readonly [K in keyof S]: Shape<S[K]> }
  : S extends readonly unknown[] ? unknown[]
  : S extends object ? { -readonly [K in keyof S]: Shape<S[K]> }
  : unknown;

const SIMPLE: readonly AnyGuard[] = [
  isString,
  isNumber,
  isBoolean,
  isBigint,
  isSymbol,
  isNull,
  isUndefined,
  isFunction,
  isDate,
  isRegExp,
  isMap,
  isSet,
];

function guardLike(
  sample: unknown,
  made: Map<unknown, AnyGuard | undefined>,
): AnyGuard {
  let guard = made.get(sample) ?? SIMPLE.find((simple) => simple(sample));
  if (guard) return guard;
  need(!made.has(sample), "Like", "a sample with no cycle");
  made.set(sample, undefined);
  if (isArray(sample)) {
    guard = sample.length
      ? isTupleOf(Array.from(sample, (item) => guardLike(item, made)))
      : isArray;
  } else {
    const object = sample as Record<PropertyKey, unknown>;
    guard = isObjectOf<Fields>(
      Object.fromEntries(
        enumerableKeys(object).map((
          key,
        ) => [key, guardLike(object[key], made)]),
      ),
    );
    if (!isRecordObject(sample)) {
      guard = isIntersectionOf([
        isInstanceOf(object.constructor as never),
        guard,
      ]);
    }
  }
  made.set(sample, guard);
  return guard;
}

/**
 * Accepts a value of the sample's shape, where `["", 0]` is `[string, number]`
 * and `[]` is any array.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.Like({ id: 0, tags: [] });
 * invariant(guard({ id: 7, tags: ["a"] }));
 * invariant(!guard({ id: "7", tags: [] }));
 * ```
 */
export function isLike<const S>(sample: S): Inexact<Shape<S>> {
  return alias(guardLike(sample, new Map()), "Like", sample);
}
