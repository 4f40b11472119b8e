import { atKeys, leaf, objectLeaf } from "../../_core/guard/leaf.ts";
import type { Picking } from "../../_core/types/keeping.ts";
import type { Callable, Methods } from "../../_core/types/methods.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { Predicate } from "../../_core/types/predicate.ts";
import { byMethods, hasMethods, inheritedTag } from "./_methods.ts";

const tagged = <G>(kind: string, tag: string = kind): G =>
  objectLeaf(kind, (x) => inheritedTag(x) === tag && hasMethods(x, "next"));

/**
 * Accepts what `for...of` can walk, strings included.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Iterable("a"));
 * invariant(!is.Iterable({}));
 * ```
 */
export const isIterable: Picking<
  Methods<typeof Symbol.iterator>,
  Iterable<unknown>
> = /* @__PURE__ */ leaf(
  "Iterable",
  (x) => hasMethods(x, Symbol.iterator),
  undefined,
  /* @__PURE__ */ atKeys(Symbol.iterator),
);

/**
 * Accepts an iterable that is not a string.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IterableObject([]));
 * invariant(!is.IterableObject("a"));
 * ```
 */
export const isIterableObject: Picking<
  Methods<typeof Symbol.iterator> & object,
  Iterable<unknown> & object
> = /* @__PURE__ */ byMethods("IterableObject", [Symbol.iterator]);

/**
 * Accepts an object with a `next` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Iterator({ next() {} }));
 * invariant(!is.Iterator([]));
 * ```
 */
export const isIterator: Picking<Methods<"next">, Iterator<unknown, unknown>> =
  /* @__PURE__ */ byMethods("Iterator", ["next"]);

/**
 * Accepts an iterator that is iterable too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IterableIterator([].values()));
 * invariant(!is.IterableIterator({ next() {} }));
 * ```
 */
export const isIterableIterator: Picking<
  Methods<"next" | typeof Symbol.iterator>,
  Iterator<unknown, unknown> & Iterable<unknown>
> = /* @__PURE__ */ byMethods("IterableIterator", ["next", Symbol.iterator]);

/**
 * Accepts an object with a `Symbol.asyncIterator` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncIterable(new ReadableStream()));
 * invariant(!is.AsyncIterable([]));
 * ```
 */
export const isAsyncIterable: Picking<
  Methods<typeof Symbol.asyncIterator>,
  AsyncIterable<unknown>
> = /* @__PURE__ */ byMethods("AsyncIterable", [Symbol.asyncIterator]);

/**
 * Accepts an object with a `next` method, unless it is iterable only
 * synchronously.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncIterator((async function* () {})()));
 * invariant(!is.AsyncIterator([].values()));
 * ```
 */
export const isAsyncIterator: Picking<
  { next: Callable<PromiseLike<unknown>> },
  AsyncIterator<unknown, unknown>
> = /* @__PURE__ */ objectLeaf(
  "AsyncIterator",
  (x) =>
    hasMethods(x, "next") &&
    (hasMethods(x, Symbol.asyncIterator) || !hasMethods(x, Symbol.iterator)),
  undefined,
  /* @__PURE__ */ atKeys("next", Symbol.asyncIterator, Symbol.iterator),
);

/**
 * Accepts an iterator that is an async iterable too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncIterableIterator((async function* () {})()));
 * invariant(!is.AsyncIterableIterator({ next() {} }));
 * ```
 */
export const isAsyncIterableIterator: Picking<
  Methods<"next" | typeof Symbol.asyncIterator>,
  AsyncIterator<unknown, unknown> & AsyncIterable<unknown>
> = /* @__PURE__ */ byMethods("AsyncIterableIterator", [
  "next",
  Symbol.asyncIterator,
]);

/**
 * Accepts what a generator function returns, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Generator((function* () {})()));
 * invariant(!is.Generator([].values()));
 * ```
 */
export const isGenerator: Predicate<Generator<unknown, unknown, unknown>> =
  /* @__PURE__ */ tagged("Generator");

/**
 * Accepts what an async generator function returns, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncGenerator((async function* () {})()));
 * invariant(!is.AsyncGenerator((function* () {})()));
 * ```
 */
export const isAsyncGenerator: Predicate<
  AsyncGenerator<unknown, unknown, unknown>
> = /* @__PURE__ */ tagged("AsyncGenerator");

/**
 * Accepts an array's iterator, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ArrayIterator([].keys()));
 * invariant(!is.ArrayIterator([]));
 * ```
 */
export const isArrayIterator: Inexact<IterableIterator<unknown>> =
  /* @__PURE__ */ tagged("ArrayIterator", "Array Iterator");

/**
 * Accepts a map's iterator, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.MapIterator(new Map().keys()));
 * invariant(!is.MapIterator([].keys()));
 * ```
 */
export const isMapIterator: Inexact<IterableIterator<unknown>> =
  /* @__PURE__ */ tagged("MapIterator", "Map Iterator");

/**
 * Accepts a set's iterator, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SetIterator(new Set().keys()));
 * invariant(!is.SetIterator([].keys()));
 * ```
 */
export const isSetIterator: Inexact<IterableIterator<unknown>> =
  /* @__PURE__ */ tagged("SetIterator", "Set Iterator");

/**
 * Accepts a string's iterator, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.StringIterator(""[Symbol.iterator]()));
 * invariant(!is.StringIterator(""));
 * ```
 */
export const isStringIterator: Inexact<IterableIterator<string>> =
  /* @__PURE__ */ tagged("StringIterator", "String Iterator");
