import { objectLeaf } from "../../_core/guard/leaf.ts";
import {
  builtin,
  descendsAbroad,
  globalClass,
  works,
} from "../../_core/reflect/builtin.ts";
import { tagOf } from "../../_core/reflect/objects.ts";
import type { Picking } from "../../_core/types/keeping.ts";
import type { Methods } from "../../_core/types/methods.ts";
import type { Predicate } from "../../_core/types/predicate.ts";
import { inheritedTag, withMethods } from "./_methods.ts";

/**
 * Accepts a `RegExp`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.RegExp(/a/));
 * invariant(!is.RegExp("a"));
 * ```
 */
export const isRegExp: Predicate<RegExp> = /* @__PURE__ */ builtin(
  "RegExp",
  (scope) => scope.RegExp,
  "source",
);

/** The language's own test, or the nearest to it. */
function isNativeError(x: object): boolean {
  const verdict = (Error as { isError?(x: unknown): boolean }).isError?.(x);
  if (verdict !== undefined) return verdict;
  if (!(Symbol.toStringTag in x)) return tagOf(x) === "Error";
  return (x instanceof Error || descendsAbroad(x, "Error")) &&
    Object.hasOwn(x, "stack");
}

/** Some engines' `Error.isError` refuses these. The getter throws on a forgery. */
function isDomException(x: object): boolean {
  const Class = globalClass("DOMException");
  return !!Class && (x instanceof Class || tagOf(x) === "DOMException") &&
    works(Class.prototype, "code", x);
}

/**
 * Accepts an error of any class.
 *
 * Without `Error.isError`, one that has a `Symbol.toStringTag` is known by its
 * prototype and its own `stack`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Error(new TypeError()));
 * invariant(!is.Error({ message: "" }));
 * ```
 */
export const isError: Predicate<Error> = /* @__PURE__ */ objectLeaf(
  "Error",
  (x) => isNativeError(x) || isDomException(x),
  "Error",
);

/**
 * Accepts a native promise, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Promise(Promise.resolve()));
 * invariant(!is.Promise({ then() {} }));
 * ```
 */
export const isPromise: Predicate<Promise<unknown>> =
  /* @__PURE__ */ objectLeaf(
    "Promise",
    (x) =>
      x instanceof Promise ||
      inheritedTag(x) === "Promise" && descendsAbroad(x, "Promise"),
    "Promise",
  );

/**
 * Accepts an object or function with a `then` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PromiseLike({ then() {} }));
 * invariant(!is.PromiseLike({}));
 * ```
 */
export const isPromiseLike: Picking<Methods<"then">, PromiseLike<unknown>> =
  /* @__PURE__ */ withMethods("PromiseLike", "then");

/**
 * Accepts a `WeakMap`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WeakMap(new WeakMap()));
 * invariant(!is.WeakMap(new Map()));
 * ```
 */
export const isWeakMap: Predicate<WeakMap<object, unknown>> =
  /* @__PURE__ */ builtin("WeakMap", (scope) => scope.WeakMap, "has");

/**
 * Accepts a `WeakSet`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WeakSet(new WeakSet()));
 * invariant(!is.WeakSet(new Set()));
 * ```
 */
export const isWeakSet: Predicate<WeakSet<object>> = /* @__PURE__ */ builtin(
  "WeakSet",
  (scope) => scope.WeakSet,
  "has",
);

/**
 * Accepts a `WeakRef`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WeakRef(new WeakRef({})));
 * invariant(!is.WeakRef({}));
 * ```
 */
export const isWeakRef: Predicate<
  {
    deref(): object | symbol | undefined;
    readonly [Symbol.toStringTag]: "WeakRef";
  }
> = /* @__PURE__ */ builtin("WeakRef", (scope) => scope.WeakRef, "deref");

/**
 * Accepts a function's `arguments` object.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Arguments(Reflect.apply(function () { return arguments; }, null, [])));
 * invariant(!is.Arguments([]));
 * ```
 */
export const isArguments: Predicate<
  ArrayLike<unknown> & Iterable<unknown> & { callee: unknown }
> = /* @__PURE__ */ objectLeaf(
  "Arguments",
  (x) => !(Symbol.toStringTag in x) && tagOf(x) === "Arguments",
);
