import { needPart } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { fixedFallback } from "./_finished.ts";
import { mark } from "./_mark.ts";
import type { Defaulted } from "./_marks.ts";
import type { DefaultValue } from "./_types.ts";

/**
 * Gives `parse` a finished value, or a function that makes one, for where there
 * is none; it may leave out keys that have defaults of their own.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isServer = is.ObjectOf({ port: as.Default(is.Port, 8080) });
 * assertEquals(parse({}, isServer), { port: 8080 });
 * ```
 */
export function asDefault<P extends AnyGuard>(
  guard: P,
  value: DefaultValue<P>,
): Defaulted<P> {
  needPart(guard, "Default");
  if (typeof value === "function") {
    return mark(guard, {
      fallback: { make: () => (value as () => unknown)(), isFixed: false },
    });
  }
  return mark(guard, { fallback: fixedFallback("Default", guard, value) });
}
