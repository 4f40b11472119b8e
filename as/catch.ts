import type { Issue } from "../_core/explain/fault.ts";
import { needPart } from "../_core/guard/part.ts";
import type { AnyGuard, Predicate } from "../_core/types/predicate.ts";
import { converting } from "./_convert.ts";
import { fixedFallback } from "./_finished.ts";
import { needSync } from "./_sync.ts";
import type { DefaultValue } from "./_types.ts";
import { lowerCatch } from "./nodes/_catch.ts";

/**
 * Gives `parse` a finished value, or a function of the issues that makes one,
 * for where the guard refuses a value or its absence.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isQuery = is.ObjectOf({ page: as.Catch(is.PositiveInteger, 1) });
 * assertEquals(parse({ page: "3" }, isQuery, { from: "form" }), { page: 3 });
 * assertEquals(parse({ page: "last" }, isQuery, { from: "form" }), { page: 1 });
 * ```
 */
export function asCatch<P extends AnyGuard>(
  guard: P,
  fallback: DefaultValue<P, [issues: [Issue, ...Issue[]]]>,
): P;
/**
 * The same in a generic function, where the guard's type is not yet known.
 *
 * ```ts
 * import { type AnyGuard, as, is } from "@proven/is";
 *
 * const orEmpty = <G extends AnyGuard>(item: G) => as.Catch(is.ArrayOf(item), []);
 * ```
 */
export function asCatch<T, P extends AnyGuard>(
  guard: P & Predicate<T>,
  fallback: NoInfer<T> | ((issues: [Issue, ...Issue[]]) => NoInfer<T>),
): P;
export function asCatch(guard: AnyGuard, fallback: unknown): AnyGuard {
  needPart(guard, "Catch");
  needSync("Catch", fallback);
  const lower = lowerCatch(
    typeof fallback === "function"
      ? { make: fallback as () => unknown, isFixed: false }
      : fixedFallback("Catch", guard, fallback),
  );
  return converting("Catch", guard, { is: "catch", lower });
}
