import { atKeys, inJson, leaf } from "../../_core/guard/leaf.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { Predicate } from "../../_core/types/predicate.ts";

/**
 * A value that tells `JSON.stringify` how to write it.
 *
 * ```ts
 * import { type CustomJsonable, invariant, is } from "@proven/is";
 *
 * const value: CustomJsonable = new Date();
 * invariant(is.CustomJsonable(value));
 * ```
 */
export type CustomJsonable = { toJSON(key: string | number): unknown };

/**
 * A value that `JSON.stringify` has a form for, whatever it contains.
 *
 * ```ts
 * import { invariant, is, type Jsonable } from "@proven/is";
 *
 * const value: Jsonable = [undefined];
 * invariant(is.Jsonable(value));
 * ```
 */
export type Jsonable = string | number | boolean | null | unknown[] | {
  [key: string]: unknown;
} | CustomJsonable;

/** `JSON.stringify` asks no primitive but a bigint for its `toJSON`. */
function hasToJson(x: unknown): boolean {
  return (isObjectLike(x) || typeof x === "bigint") &&
    typeof (x as Partial<CustomJsonable>).toJSON === "function";
}

/**
 * Accepts a value with a `toJSON` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.CustomJsonable(new Date()));
 * invariant(!is.CustomJsonable({}));
 * ```
 */
export const isCustomJsonable: Predicate<CustomJsonable> = /* @__PURE__ */ leaf(
  "CustomJsonable",
  hasToJson,
  "value with a toJSON method",
  /* @__PURE__ */ atKeys("toJSON"),
);

/**
 * Accepts a value that `JSON.stringify` has a form for, without looking inside
 * it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Jsonable([undefined]));
 * invariant(!is.Jsonable(1n));
 * ```
 */
export const isJsonable: Predicate<Jsonable> = /* @__PURE__ */ leaf(
  "Jsonable",
  (x: unknown) =>
    x !== undefined && typeof x !== "symbol" &&
    (hasToJson(x) || typeof x !== "function" && !(Object(x) instanceof BigInt)),
  "value with a JSON form",
  /* @__PURE__ */ inJson({}),
);
