import { builtin } from "../../_core/reflect/builtin.ts";
import type { Keeping } from "../../_core/types/keeping.ts";

/**
 * Accepts a `Map`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Map(new Map()));
 * invariant(!is.Map({}));
 * ```
 */
export const isMap: Keeping<
  ReadonlyMap<unknown, unknown>,
  Map<unknown, unknown>
> = /* @__PURE__ */ builtin("Map", (scope) => scope.Map, "size");

/**
 * Accepts a `Set`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Set(new Set()));
 * invariant(!is.Set([]));
 * ```
 */
export const isSet: Keeping<ReadonlySet<unknown>, Set<unknown>> =
  /* @__PURE__ */ builtin("Set", (scope) => scope.Set, "size");
