import type { JsonRule } from "../../_core/guard/form.ts";
import { inJson, leaf, safeLeaf } from "../../_core/guard/leaf.ts";
import { literals } from "../../_core/guard/literal.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { Predicate, Primitive } from "../../_core/types/predicate.ts";
import type { FalsyPart, TruthyPart } from "../../_core/types/truthiness.ts";

/**
 * The type of `is.Truthy`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 *
 * const names: string[] = ["Ada", "", null].filter(is.Truthy);
 * assertEquals(names, ["Ada"]);
 * ```
 * @ignore
 */
export interface TruthyGuard extends InexactMark {
  /** Exists in types only, and tells the verbs how to narrow. */
  readonly "~narrows"?: "truthy";
  /** Narrows to the members that can be truthy. */
  <X>(x: X): x is Extract<TruthyPart<X, true>, X>;
}

/**
 * The type of `is.Falsy`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 *
 * const blanks: ("" | null)[] = ["Ada", "", null].filter(is.Falsy);
 * assertEquals(blanks, ["", null]);
 * ```
 * @ignore
 */
export interface FalsyGuard extends InexactMark {
  /** Exists in types only, and tells the verbs how to narrow. */
  readonly "~narrows"?: "falsy";
  /** Narrows to the falsy values. */
  <X>(x: X): x is Extract<FalsyPart<X, true>, X>;
}

/**
 * Accepts anything but `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Defined(null));
 * invariant(!is.Defined(undefined));
 * ```
 */
export const isDefined: <X>(x: X) => x is X & (NonNullable<unknown> | null) =
  /* @__PURE__ */ leaf(
    "Defined",
    (x) => x !== undefined,
    "anything but undefined",
    /* @__PURE__ */ inJson({}),
  );

/**
 * Accepts anything but `null`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NotNull(undefined));
 * invariant(!is.NotNull(null));
 * ```
 */
export const isNotNull: <X>(
  x: X,
) => x is X & (NonNullable<unknown> | undefined) = /* @__PURE__ */ leaf(
  "NotNull",
  (x) => x !== null,
  "anything but null",
  /* @__PURE__ */ inJson({ not: { values: [null] } }),
);

/**
 * Accepts anything but `null` and `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonNullish(0));
 * invariant(!is.NonNullish(null));
 * ```
 */
export const isNonNullish: <X>(x: X) => x is X & NonNullable<unknown> =
  /* @__PURE__ */ leaf(
    "NonNullish",
    (x) => x !== null && x !== undefined,
    "anything but null | undefined",
    /* @__PURE__ */ inJson({ not: { values: [null] } }),
  );

const FALSY_JSON: JsonRule = { values: [false, 0, "", null] };

/**
 * Accepts a truthy value.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Truthy("a"));
 * invariant(!is.Truthy(""));
 * ```
 */
export const isTruthy: TruthyGuard = /* @__PURE__ */ leaf(
  "Truthy",
  (x) => x,
  "truthy value",
  {
    form: { is: "opaque", json: { not: FALSY_JSON } },
    fault: { code: "invalid_value", rule: "missing_key" },
  },
);

/**
 * Accepts a falsy value.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Falsy(NaN));
 * invariant(!is.Falsy("0"));
 * ```
 */
export const isFalsy: FalsyGuard = /* @__PURE__ */ leaf(
  "Falsy",
  (x) => !x,
  "falsy value",
  {
    form: { is: "opaque", json: FALSY_JSON },
    fault: { code: "invalid_value" },
  },
);

/**
 * Accepts `true`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.True(true));
 * invariant(!is.True(1));
 * ```
 */
export const isTrue: Predicate<true> = /* @__PURE__ */ safeLeaf(
  "True",
  (x) => x === true,
  "true",
  /* @__PURE__ */ literals([true]),
);

/**
 * Accepts `false`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.False(false));
 * invariant(!is.False(0));
 * ```
 */
export const isFalse: Predicate<false> = /* @__PURE__ */ safeLeaf(
  "False",
  (x) => x === false,
  "false",
  /* @__PURE__ */ literals([false]),
);

/**
 * Accepts a string, a number or a symbol.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PropertyKey(1));
 * invariant(!is.PropertyKey(1n));
 * ```
 */
export const isPropertyKey: Predicate<PropertyKey> = /* @__PURE__ */ leaf(
  "PropertyKey",
  (x) =>
    typeof x === "string" || typeof x === "number" || typeof x === "symbol",
  "property key",
  /* @__PURE__ */ inJson({ types: ["string", "number"] }),
);

/**
 * Accepts a primitive other than a symbol.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Printable(null));
 * invariant(!is.Printable(Symbol()));
 * ```
 */
export const isPrintable: Predicate<Exclude<Primitive, symbol>> =
  /* @__PURE__ */ leaf(
    "Printable",
    (x) => !isObjectLike(x) && typeof x !== "symbol",
    "primitive but no symbol",
    /* @__PURE__ */ inJson({ not: { types: ["object", "array"] } }),
  );
