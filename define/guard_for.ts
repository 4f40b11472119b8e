import type { Fields } from "../_core/types/predicate.ts";
import type { Shaped } from "../is/object/_types.ts";
import { isObjectOf } from "../is/object/object_of.ts";
import type { Demands, UnlessAsWide } from "./_types.ts";

/**
 * What `guardFor<T>()` returns.
 *
 * ```ts
 * import { guardFor, is } from "@proven/is";
 * import type { GuardFor } from "@proven/is";
 *
 * const forUser: GuardFor<{ id: number }> = guardFor();
 * forUser({ id: is.Number });
 * ```
 */
export interface GuardFor<T> {
  /** Makes the guard from one for each key. */
  <F extends Fields>(
    fields: F & Demands<T, F>,
  ): Shaped<T, F, F[keyof F] | UnlessAsWide<T, F>>;
}

/**
 * Makes an object guard for an existing type; a missing, extra or wrongly typed
 * field does not compile.
 *
 * ```ts
 * import { as, guardFor, invariant, is } from "@proven/is";
 *
 * interface User { name: string; age?: number }
 * const isUser = guardFor<User>()({
 *   name: is.String,
 *   age: as.Optional(is.Number),
 * });
 * invariant(isUser({ name: "Ada" }));
 * ```
 */
export function guardFor<T extends object>(): GuardFor<T> {
  return (fields) => isObjectOf(fields as Fields) as never;
}
