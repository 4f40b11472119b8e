import type { Fallback } from "../_core/guard/description.ts";
import { need } from "../_core/guard/need.ts";
import { passesOnTrust } from "../_core/guard/trust.ts";
import { copierOf, copyOf } from "../_core/reflect/copy.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { lacksOnlyDefaults } from "./_unfilled.ts";

/** What makes copies of `value`, which the mark `name` was given as a finished value of `guard`. */
export function fixedFallback(
  name: string,
  guard: AnyGuard,
  value: unknown,
): Fallback {
  need(
    passesOnTrust(guard, value) || lacksOnlyDefaults(guard, value),
    name,
    "a value that the guard accepts",
  );
  const kept = copyOf(
    value,
    () =>
      need(
        false,
        name,
        "a function, to make an instance of a class for each result",
      ),
  );
  return { make: copierOf(kept), isFixed: true };
}
