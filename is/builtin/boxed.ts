// deno-lint-ignore-file ban-types
import { objectLeaf } from "../../_core/guard/leaf.ts";
import { builtin } from "../../_core/reflect/builtin.ts";
import type { Inexact } from "../../_core/types/inexact.ts";

/**
 * Accepts a boxed string.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.StringObject(Object("a")));
 * invariant(!is.StringObject("a"));
 * ```
 */
export const isStringObject: Inexact<String & object> = /* @__PURE__ */ builtin(
  "String",
  (scope) => scope.String,
  "valueOf",
  "StringObject",
);

/**
 * Accepts a boxed number.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NumberObject(Object(1)));
 * invariant(!is.NumberObject(1));
 * ```
 */
export const isNumberObject: Inexact<Number & object> = /* @__PURE__ */ builtin(
  "Number",
  (scope) => scope.Number,
  "valueOf",
  "NumberObject",
);

/**
 * Accepts a boxed boolean.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BooleanObject(Object(true)));
 * invariant(!is.BooleanObject(true));
 * ```
 */
export const isBooleanObject: Inexact<Boolean & object> =
  /* @__PURE__ */ builtin(
    "Boolean",
    (scope) => scope.Boolean,
    "valueOf",
    "BooleanObject",
  );

/**
 * Accepts a boxed bigint.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BigintObject(Object(1n)));
 * invariant(!is.BigintObject(1n));
 * ```
 */
export const isBigintObject: Inexact<BigInt & object> = /* @__PURE__ */ builtin(
  "BigInt",
  (scope) => scope.BigInt,
  "valueOf",
  "BigintObject",
);

/**
 * Accepts a boxed symbol.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SymbolObject(Object(Symbol())));
 * invariant(!is.SymbolObject(Symbol()));
 * ```
 */
export const isSymbolObject: Inexact<Symbol & object> = /* @__PURE__ */ builtin(
  "Symbol",
  (scope) => scope.Symbol,
  "valueOf",
  "SymbolObject",
);

/**
 * Accepts any boxed primitive.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BoxedPrimitive(Object(1)));
 * invariant(!is.BoxedPrimitive(1));
 * ```
 */
export const isBoxedPrimitive: Inexact<
  (String | Number | Boolean | BigInt | Symbol) & object
> = /* @__PURE__ */ objectLeaf(
  "BoxedPrimitive",
  (x) =>
    [
      isStringObject,
      isNumberObject,
      isBooleanObject,
      isBigintObject,
      isSymbolObject,
    ].some((guard) => guard(x)),
);
