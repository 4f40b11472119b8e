import { leaf } from "../../_core/guard/leaf.ts";
import { isNative, sourceTextOf } from "../../_core/reflect/objects.ts";
import type { Callable } from "../../_core/types/methods.ts";
import type { ClassGuard } from "./_types.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { Keeping, Picking } from "../../_core/types/keeping.ts";
import { inheritedTag } from "./_methods.ts";

/** "AsyncFunction" and the like, `undefined` for a plain function, or `false`. */
const kindOf = (x: unknown): unknown =>
  typeof x === "function" && inheritedTag(x);

const ofKind = <G>(kind: string): G => leaf(kind, (x) => kindOf(x) === kind);

/**
 * Accepts a function or a class.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Function(() => {}));
 * invariant(!is.Function({}));
 * ```
 */
export const isFunction: Keeping<
  ((...args: never) => unknown) | (abstract new (...args: never) => unknown),
  Callable
> = /* @__PURE__ */ leaf("Function", (x) => typeof x === "function");

/**
 * Accepts a function declared `async`, but not an async generator function.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncFunction(async () => {}));
 * invariant(!is.AsyncFunction(() => {}));
 * ```
 */
export const isAsyncFunction: Inexact<
  Callable<Promise<unknown>>
> = /* @__PURE__ */ ofKind("AsyncFunction");

/**
 * Accepts a function that is neither async nor a generator function.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SyncFunction(() => {}));
 * invariant(!is.SyncFunction(async () => {}));
 * ```
 */
export const isSyncFunction: Inexact<Callable> = /* @__PURE__ */ leaf(
  "SyncFunction",
  (x) =>
    typeof x === "function" &&
    !/^(Async|Generator|AsyncGenerator)Function$/.test(kindOf(x) as string),
);

/**
 * Accepts a function declared `function*`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.GeneratorFunction(function* () {}));
 * invariant(!is.GeneratorFunction(() => {}));
 * ```
 */
export const isGeneratorFunction: Inexact<
  Callable<Generator<unknown, unknown, unknown>>
> = /* @__PURE__ */ ofKind("GeneratorFunction");

/**
 * Accepts a function declared `async function*`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncGeneratorFunction(async function* () {}));
 * invariant(!is.AsyncGeneratorFunction(function* () {}));
 * ```
 */
export const isAsyncGeneratorFunction: Inexact<
  Callable<AsyncGenerator<unknown, unknown, unknown>>
> = /* @__PURE__ */ ofKind("AsyncGeneratorFunction");

function canConstruct(fn: object): boolean {
  // Only bound constructors lack a prototype; asking spares most misses a throw.
  if (!("prototype" in fn) && !isNative(fn)) return false;
  try {
    // A proxy has `new` only if its target does, and the trap keeps the target from running.
    return !!new (new Proxy(fn as ObjectConstructor, {
      construct: () => fn,
    }))();
  } catch {
    return false;
  }
}

/**
 * Accepts a function written with the `class` keyword.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Class(class {}));
 * invariant(!is.Class(function () {}));
 * ```
 */
export const isClass: ClassGuard = /* @__PURE__ */ leaf(
  "Class",
  (x: unknown) =>
    typeof x === "function" && Object.hasOwn(x, "prototype") &&
    /^class\b/.test(sourceTextOf(x)),
);

/**
 * Accepts a function that `new` can be used on, without calling it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Constructor(Map));
 * invariant(!is.Constructor(() => {}));
 * ```
 */
export const isConstructor: Picking<
  abstract new (...args: never) => unknown,
  new (...args: unknown[]) => unknown,
  // One that is declared with `function` is a constructor too.
  (...args: never) => unknown
> = /* @__PURE__ */ leaf(
  "Constructor",
  (x: unknown) => typeof x === "function" && canConstruct(x),
);

/**
 * Accepts a function that `new` cannot be used on.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonConstructor(() => {}));
 * invariant(!is.NonConstructor(Map));
 * ```
 */
export const isNonConstructor: Inexact<Callable> = /* @__PURE__ */ leaf(
  "NonConstructor",
  (x: unknown) => typeof x === "function" && !canConstruct(x),
);

/**
 * Accepts what `bind` returns, known by its native source and its name.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BoundFunction((() => {}).bind(null)));
 * invariant(!is.BoundFunction(() => {}));
 * ```
 */
export const isBoundFunction: Inexact<Callable> = /* @__PURE__ */ leaf(
  "BoundFunction",
  (x: unknown) =>
    typeof x === "function" && /^bound /.test(x.name) && isNative(x),
);
