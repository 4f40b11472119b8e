import { objectLeaf } from "../../_core/guard/leaf.ts";
import { need } from "../../_core/guard/need.ts";
import { isNumericName } from "../../_core/reflect/keys.ts";
import { isObjectLike, valuesOf } from "../../_core/reflect/objects.ts";
import type { IsUnion } from "../../_core/types/certain.ts";
import type { Guard } from "../../_core/types/guard.ts";
import type { Inexact, InexactMark } from "../../_core/types/inexact.ts";
import type { Settled } from "../../_core/types/settled.ts";
import { isPlainObject } from "../object/objects.ts";
import { oneOf } from "./_one_of.ts";

/** @internal */
type EnumLike = Readonly<Record<string, string | number>>;

/**
 * The keys of `T`, with numeric ones in both spellings.
 * @internal
 */
type KeyType<T, K = keyof T> = K extends number ? K | `${K}`
  : K extends `${infer N extends number}` ? K | N
  : K;

/** Whether `key` leads from a numeric member's value back to its name. */
const isReverse = (members: Record<string, unknown>, key: string): boolean =>
  isNumericName(key) && Object.is(members[members[key] as string], +key);

/**
 * Only a plain object with a fixed set of keys is certain to own them all.
 * @internal
 */
type UnlessFixed<T> = IsUnion<T> extends true ? InexactMark
  : T extends Record<string, unknown> ? true extends {
      [K in keyof T]-?: Record<never, 0> extends Pick<T, K> ? true : false;
    }[keyof T] ? InexactMark
    : never
  : InexactMark;

/**
 * Accepts an object as TypeScript makes it for an enum with at least one
 * member.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Enum({ A: 0, 0: "A" }));
 * invariant(!is.Enum({ A: 0 }));
 * ```
 */
export const isEnum: Inexact<EnumLike> = /* @__PURE__ */ objectLeaf(
  "Enum",
  (x) =>
    isPlainObject(x) && Object.keys(x).length &&
    Object.entries(x).every(([key, value]) =>
      typeof value === "number"
        ? isReverse(x, `${value}`)
        : typeof value === "string" &&
          (!isNumericName(key) || isReverse(x, key))
    ),
);

/**
 * Accepts the values of an enum, but not the names in its reverse mapping.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * enum Level { Low, High }
 * invariant(is.EnumOf(Level)(1));
 * invariant(!is.EnumOf(Level)("High"));
 * ```
 */
export function isEnumOf<E extends EnumLike>(
  members: E,
): Guard<
  E[keyof E],
  Record<never, 0> extends Record<E[keyof E], 0> ? InexactMark : never
> {
  need(isObjectLike(members), "EnumOf", "an enum");
  // A namespace merged with the enum adds functions.
  const keys = Object.keys(members).filter((key) =>
    !isObjectLike(members[key]) && !isReverse(members, key)
  );
  return oneOf("EnumOf", members, keys.map((key) => members[key]));
}

/**
 * Accepts the own keys that the object has now; a numeric one also as a number.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.KeyOf({ a: 1 });
 * invariant(guard("a"));
 * invariant(!guard("toString"));
 * ```
 */
export function isKeyOf<T extends object>(
  object: T,
): Guard<Settled<T, KeyType<T>, keyof T>, UnlessFixed<T>> {
  need(isObjectLike(object), "KeyOf", "an object");
  return oneOf(
    "KeyOf",
    object,
    Reflect.ownKeys(object).flatMap((key) =>
      isNumericName(key) ? [key, Number(key)] : key
    ),
  );
}

/**
 * Accepts the values that the object or array has now.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ValueOf({ a: 1, b: 2 });
 * invariant(guard(2));
 * invariant(!guard("b"));
 * ```
 */
export function isValueOf<const T extends object>(
  object: T,
): Inexact<T extends readonly unknown[] ? T[number] : T[keyof T]> {
  need(isObjectLike(object), "ValueOf", "an object or array");
  return oneOf("ValueOf", object, valuesOf(object));
}
