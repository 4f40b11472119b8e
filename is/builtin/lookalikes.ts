import { atKeys, leaf, objectLeaf } from "../../_core/guard/leaf.ts";
import type { Picking } from "../../_core/types/keeping.ts";
import type { Methods } from "../../_core/types/methods.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { isValidLength } from "../value/numbers.ts";
import { hasMethods } from "./_methods.ts";

/** @internal */
type CollectionMethod =
  | "has"
  | "keys"
  | "values"
  | "entries"
  | "forEach"
  | "delete"
  | "clear"
  | typeof Symbol.iterator;

/** @internal */
type SetOperation =
  | "union"
  | "intersection"
  | "difference"
  | "symmetricDifference"
  | "isSubsetOf"
  | "isSupersetOf"
  | "isDisjointFrom";

const hasLength = (x: unknown): boolean =>
  typeof x === "object" &&
  isValidLength((x as ArrayLike<unknown> | null)?.length);

const isReadable = (x: Record<PropertyKey, unknown>): boolean =>
  hasMethods(x, "has", "keys") && typeof x.size === "number";

function collection<G>(kind: string, ...own: string[]): G {
  const names = [
    ...own,
    "values",
    "entries",
    "forEach",
    "delete",
    "clear",
    Symbol.iterator,
  ];
  return objectLeaf(
    kind,
    (x) => hasMethods(x, ...names) && isReadable(x),
    undefined,
    atKeys(...names, "has", "keys", "size"),
  );
}

/**
 * Accepts a string, or an object with a valid `length` that is no function.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ArrayLike("a"));
 * invariant(!is.ArrayLike(() => {}));
 * ```
 */
export const isArrayLike: Inexact<ArrayLike<unknown>> = /* @__PURE__ */ leaf(
  "ArrayLike",
  (x) => typeof x === "string" || hasLength(x),
  undefined,
  /* @__PURE__ */ atKeys("length"),
);

/**
 * Accepts an object with a valid `length` that is no function.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ArrayLikeObject({ length: 0 }));
 * invariant(!is.ArrayLikeObject("a"));
 * ```
 */
export const isArrayLikeObject: Inexact<ArrayLike<unknown> & object> =
  /* @__PURE__ */ leaf(
    "ArrayLikeObject",
    hasLength,
    undefined,
    /* @__PURE__ */ atKeys("length"),
  );

/**
 * Accepts an object with the `size` and methods of a `Map`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.MapLike(new Map()));
 * invariant(!is.MapLike(new Set()));
 * ```
 */
export const isMapLike: Picking<
  Methods<CollectionMethod | "get" | "set"> & { size: number },
  Pick<Map<unknown, unknown>, "size" | CollectionMethod | "get" | "set">
> = /* @__PURE__ */ collection("MapLike", "get", "set");

/**
 * Accepts an object with the `size` and basic methods of a `Set`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SetLike(new Set()));
 * invariant(!is.SetLike(new Map()));
 * ```
 */
export const isSetLike: Picking<
  Methods<CollectionMethod | "add"> & { size: number },
  Pick<Set<unknown>, "size" | CollectionMethod | "add">
> = /* @__PURE__ */ collection("SetLike", "add");

/**
 * Accepts an object with `size`, `has` and `keys`, as `Set.prototype.union`
 * takes.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ReadonlySetLike(new Map()));
 * invariant(!is.ReadonlySetLike([]));
 * ```
 */
export const isReadonlySetLike: Picking<
  Methods<"has" | "keys"> & { size: number },
  {
    readonly size: number;
    has(value: unknown): boolean;
    keys(): Iterator<unknown>;
  }
> = /* @__PURE__ */ objectLeaf(
  "ReadonlySetLike",
  isReadable,
  undefined,
  /* @__PURE__ */ atKeys("has", "keys", "size"),
);

/**
 * Accepts a set-like object that also has `union` and its kin.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ExtendedSetLike(new Set()));
 * invariant(!is.ExtendedSetLike(new Map()));
 * ```
 */
export const isExtendedSetLike: Picking<
  Methods<CollectionMethod | "add" | SetOperation> & { size: number },
  Pick<Set<unknown>, "size" | CollectionMethod | "add"> & Methods<SetOperation>
> = /* @__PURE__ */ collection(
  "ExtendedSetLike",
  "add",
  "union",
  "intersection",
  "difference",
  "symmetricDifference",
  "isSubsetOf",
  "isSupersetOf",
  "isDisjointFrom",
);
