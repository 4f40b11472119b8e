import { needPart } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { Tightener } from "./_tighten.ts";
import type { DeepStrict } from "./_types.ts";

/**
 * Accepts what the guard does, unless any object within has an undeclared key.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isOrder = is.DeepStrictOf(is.ObjectOf({
 *   items: is.ArrayOf(is.ObjectOf({ price: is.Number })),
 * }));
 * invariant(!isOrder({ items: [{ price: 1, discount: 1 }] }));
 * ```
 */
export function isDeepStrictOf<P extends AnyGuard>(guard: P): DeepStrict<P> {
  needPart(guard, "DeepStrictOf");
  return new Tightener().tighten([guard]) as never;
}
