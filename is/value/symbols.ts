import { leaf, subset } from "../../_core/guard/leaf.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { isSymbol } from "./primitives.ts";

/**
 * Accepts a symbol from `Symbol.for`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.RegisteredSymbol(Symbol.for("a")));
 * invariant(!is.RegisteredSymbol(Symbol("a")));
 * ```
 */
export const isRegisteredSymbol: Inexact<symbol> = /* @__PURE__ */ subset(
  "RegisteredSymbol",
  [isSymbol],
  (x) => Symbol.keyFor(x) !== undefined,
);

/**
 * Accepts a symbol that the language defines.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WellKnownSymbol(Symbol.iterator));
 * invariant(!is.WellKnownSymbol(Symbol("Symbol.iterator")));
 * ```
 */
export const isWellKnownSymbol: Inexact<symbol> = /* @__PURE__ */ subset(
  "WellKnownSymbol",
  [isSymbol],
  (x) =>
    Object.getOwnPropertyNames(Symbol).some((name) =>
      Object.getOwnPropertyDescriptor(Symbol, name)!.value === x
    ),
);

/**
 * Accepts what can be a `WeakMap`'s key: an object, a function or an
 * unregistered symbol.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WeakKey({}));
 * invariant(!is.WeakKey(Symbol.for("a")));
 * ```
 */
export const isWeakKey: Inexact<object | symbol> = /* @__PURE__ */ leaf(
  "WeakKey",
  (x: unknown) => isObjectLike(x) || isSymbol(x) && !isRegisteredSymbol(x),
);
