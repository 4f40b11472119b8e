import {
  atKeys,
  inJson,
  leaf,
  objectLeaf,
  safeLeaf,
} from "../../_core/guard/leaf.ts";
import { literalText } from "../../_core/guard/literal.ts";
import { need } from "../../_core/guard/need.ts";
import { isObjectLike, isPlain } from "../../_core/reflect/objects.ts";
import type { Methods } from "../../_core/types/methods.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { Predicate } from "../../_core/types/predicate.ts";
import { type AnyClass, classText, type Instance } from "../builtin/_class.ts";
import { hasMethods } from "../builtin/_methods.ts";

/**
 * An object with the method `Symbol[Name]`, if the user's types know that
 * symbol.
 * @internal
 */
type SymbolMethod<Name extends string, Result> = SymbolConstructor extends
  Record<Name, infer Key extends symbol> ? { [K in Key]: () => Result }
  : object;

/** A symbol that not every runtime has. */
const symbolNamed = (name: string): symbol | undefined =>
  (Symbol as unknown as Record<string, symbol>)[name];

/**
 * Accepts what TypeScript calls `object`: arrays and functions too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Object([]));
 * invariant(!is.Object(null));
 * ```
 */
export const isObject: Predicate<object> = /* @__PURE__ */ safeLeaf(
  "Object",
  (x) => isObjectLike(x),
  "object",
  /* @__PURE__ */ inJson({ types: ["object", "array"] }),
);

/**
 * Accepts an object whose prototype is null or a realm's `Object.prototype`,
 * and that has no tag, as `Math` has.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PlainObject({}));
 * invariant(!is.PlainObject(Math));
 * ```
 */
export const isPlainObject: Predicate<Record<PropertyKey, unknown>> =
  /* @__PURE__ */ leaf(
    "PlainObject",
    isPlain,
    "plain object",
    /* @__PURE__ */ inJson({ types: ["object"] }),
  );

/**
 * Accepts an object with a `Symbol.dispose` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Disposable({ [Symbol.dispose]() {} }));
 * invariant(!is.Disposable({}));
 * ```
 */
export const isDisposable: Predicate<SymbolMethod<"dispose", void>> =
  /* @__PURE__ */ objectLeaf(
    "Disposable",
    (x) => hasMethods(x, symbolNamed("dispose")),
    undefined,
    /* @__PURE__ */ atKeys(/* @__PURE__ */ symbolNamed("dispose")),
  );

/**
 * Accepts an object with a `Symbol.asyncDispose` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncDisposable({ async [Symbol.asyncDispose]() {} }));
 * invariant(!is.AsyncDisposable({}));
 * ```
 */
export const isAsyncDisposable: Predicate<
  SymbolMethod<"asyncDispose", PromiseLike<void>>
> = /* @__PURE__ */ objectLeaf(
  "AsyncDisposable",
  (x) => hasMethods(x, symbolNamed("asyncDispose")),
  undefined,
  /* @__PURE__ */ atKeys(/* @__PURE__ */ symbolNamed("asyncDispose")),
);

/**
 * Accepts an object with `subscribe` and the method by which observables know
 * each other; it calls neither.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Observable({ subscribe() {}, "@@observable"() {} }));
 * ```
 */
export const isObservable: Inexact<Methods<"subscribe">> =
  /* @__PURE__ */ objectLeaf(
    "Observable",
    (x) =>
      hasMethods(x, "subscribe") &&
      (hasMethods(x, symbolNamed("observable")) ||
        hasMethods(x, "@@observable")),
    undefined,
    /* @__PURE__ */ atKeys(
      "subscribe",
      "@@observable",
      /* @__PURE__ */ symbolNamed("observable"),
    ),
  );

const isStrings = (x: unknown): x is string[] =>
  Array.isArray(x) && x.findIndex((item) => typeof item !== "string") < 0;

/**
 * Accepts an object whose `raw` is an array of strings, as `String.raw` takes.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.TemplateObject({ raw: ["a"] }));
 * invariant(!is.TemplateObject(["a"]));
 * ```
 */
export const isTemplateObject: Predicate<{ readonly raw: readonly string[] }> =
  /* @__PURE__ */ objectLeaf(
    "TemplateObject",
    (x) => isStrings(x.raw),
    undefined,
    /* @__PURE__ */ atKeys("raw"),
  );

/**
 * Accepts what a tag function is given: an array of strings with as many `raw`
 * ones.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.TemplateStringsArray(((text: TemplateStringsArray) => text)`a`));
 * invariant(!is.TemplateStringsArray(["a"]));
 * ```
 */
export const isTemplateStringsArray: Predicate<TemplateStringsArray> =
  /* @__PURE__ */ objectLeaf(
    "TemplateStringsArray",
    (x) => isStrings(x.raw) && x.raw.length === x.length && isStrings(x),
  );

/**
 * Accepts an instance of the class itself, not of a subclass.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.DirectInstanceOf(Error);
 * invariant(guard(new Error()));
 * invariant(!guard(new TypeError()));
 * ```
 */
export function isDirectInstanceOf<C extends AnyClass>(
  Class: C,
): Inexact<Instance<C>> {
  return objectLeaf(
    "DirectInstanceOf",
    (x) => Object.getPrototypeOf(x) === Class.prototype,
    "direct instance of " + classText(Class, "DirectInstanceOf"),
    { args: [Class] },
  );
}

/**
 * Accepts an object whose `Symbol.toStringTag` is `tag`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ToStringTagOf("Math");
 * invariant(guard(Math));
 * invariant(!guard({}));
 * ```
 */
export function isToStringTagOf<Tag extends string>(
  tag: Tag,
): Inexact<{ readonly [Symbol.toStringTag]: Tag }> {
  need(typeof tag === "string", "ToStringTagOf", "a string");
  return objectLeaf(
    "ToStringTagOf",
    (x) => x[Symbol.toStringTag] === tag,
    "object tagged " + literalText(tag),
    { args: [tag], ...atKeys(Symbol.toStringTag) },
  );
}
