import { attach } from "../../_core/guard/description.ts";
import {
  BOOLEAN,
  NULL,
  NUMBER,
  STRING,
  UNDEFINED,
} from "../../_core/guard/mask.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { Predicate, Primitive } from "../../_core/types/predicate.ts";

// These skip `build`, so that each stays a few bytes when imported alone.

/**
 * Accepts everything, as `any`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Any(null));
 * ```
 */
// deno-lint-ignore no-explicit-any
export const isAny: Predicate<any> = /* @__PURE__ */ attach(function isAny() {
  return true;
}, { kind: "Any", form: { is: "any" }, mask: -1 });

/**
 * Accepts everything, as `unknown`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Unknown(null));
 * ```
 */
export const isUnknown: Predicate<unknown> = /* @__PURE__ */ attach(
  function isUnknown() {
    return true;
  },
  { kind: "Unknown", form: { is: "any" }, mask: -1 },
);

/**
 * Accepts nothing.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(!is.Never(null));
 * ```
 */
export const isNever: Predicate<never> = /* @__PURE__ */ attach(
  function isNever() {
    return false;
  },
  { kind: "Never", form: { is: "literal", values: [] } },
);

/**
 * Accepts a string.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.String("a"));
 * invariant(!is.String(1));
 * ```
 */
export const isString: Predicate<string> = /* @__PURE__ */ attach(
  function isString(x) {
    return typeof x === "string";
  },
  { kind: "String", form: { is: "type", type: "string" }, mask: STRING },
);

/**
 * Accepts a number, `NaN` and the infinities included.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Number(1.5));
 * invariant(!is.Number("1"));
 * ```
 */
export const isNumber: Predicate<number> = /* @__PURE__ */ attach(
  function isNumber(x) {
    return typeof x === "number";
  },
  { kind: "Number", form: { is: "type", type: "number" }, mask: NUMBER },
);

/**
 * Accepts a bigint.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Bigint(1n));
 * invariant(!is.Bigint(1));
 * ```
 */
export const isBigint: Predicate<bigint> = /* @__PURE__ */ attach(
  function isBigint(x) {
    return typeof x === "bigint";
  },
  { kind: "Bigint", form: { is: "type", type: "bigint" } },
);

/**
 * Accepts `true` and `false`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Boolean(false));
 * invariant(!is.Boolean(0));
 * ```
 */
export const isBoolean: Predicate<boolean> = /* @__PURE__ */ attach(
  function isBoolean(x) {
    return typeof x === "boolean";
  },
  { kind: "Boolean", form: { is: "type", type: "boolean" }, mask: BOOLEAN },
);

/**
 * Accepts a symbol.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Symbol(Symbol()));
 * invariant(!is.Symbol("a"));
 * ```
 */
export const isSymbol: Predicate<symbol> = /* @__PURE__ */ attach(
  function isSymbol(x) {
    return typeof x === "symbol";
  },
  { kind: "Symbol", form: { is: "type", type: "symbol" } },
);

/**
 * Accepts `null`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Null(null));
 * invariant(!is.Null(undefined));
 * ```
 */
export const isNull: Predicate<null> = /* @__PURE__ */ attach(
  function isNull(x) {
    return x === null;
  },
  { kind: "Null", form: { is: "literal", values: [null] }, mask: NULL },
);

/**
 * Accepts `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Undefined(undefined));
 * invariant(!is.Undefined(null));
 * ```
 */
export const isUndefined: Predicate<undefined> = /* @__PURE__ */ attach(
  function isUndefined(x) {
    return x === undefined;
  },
  {
    kind: "Undefined",
    form: { is: "literal", values: [undefined] },
    mask: UNDEFINED,
  },
);

/**
 * Accepts `null` and `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Nullish(null));
 * invariant(!is.Nullish(0));
 * ```
 */
export const isNullish: Predicate<null | undefined> = /* @__PURE__ */ attach(
  function isNullish(x) {
    return x === null || x === undefined;
  },
  {
    kind: "Nullish",
    expected: "null | undefined",
    form: { is: "literal", values: [null, undefined] },
  },
);

/**
 * Accepts anything but an object or a function.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Primitive("a"));
 * invariant(!is.Primitive({}));
 * ```
 */
export const isPrimitive: Predicate<Primitive> = /* @__PURE__ */ attach(
  function isPrimitive(x) {
    return !isObjectLike(x);
  },
  {
    kind: "Primitive",
    form: { is: "opaque", json: { not: { types: ["object", "array"] } } },
    mask: -1,
  },
);
