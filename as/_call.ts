// Calls the function of `as.From` or `as.Mapped`.
import type { Converted } from "../_core/guard/conversion.ts";
import { need } from "../_core/guard/need.ts";

type Convert = (value: never, no: (reason?: string) => never) => unknown;

/** Whether `no` was given what its user would give it, and not what a callback gets. */
function isReason([reason, ...more]: unknown[]): boolean {
  return !more.length &&
    (!reason || typeof reason === "string" || reason instanceof Error);
}

/**
 * Makes the function that tells what `convert` makes of a value, for the mark
 * `name`. If there is a `stop`, then `no` ends the call by throwing that.
 */
export function callerOf(
  name: string,
  convert: Convert,
  stop?: Error,
): (x: unknown) => Converted {
  need(typeof convert === "function", name, "a function to convert with");
  // These two would take `no` for a callback of their own.
  const call: Convert = convert === JSON.parse || convert === Array.from
    ? (x) => (convert as (x: never) => unknown)(x)
    : convert;
  return (x) => {
    const outcome: Converted = { value: undefined, fault: undefined };
    // It refuses even if the caller goes on.
    function no(...given: unknown[]): void {
      need(
        isReason(given),
        name,
        "no(reason) with one text, but convert has called its second argument as a callback; wrap it, as in (value) => convert(value)",
      );
      outcome.fault ??= {
        code: "custom",
        expected: "a value that can be converted",
        reason: given[0] ? `${given[0]}` : undefined,
      };
      if (stop) throw stop;
    }
    try {
      outcome.value = call(x as never, no as never);
    } catch (error) {
      if (!stop || error !== stop || !outcome.fault) throw error;
    }
    if (outcome.value instanceof Promise) {
      need(false, name, "a conversion that is not async");
    }
    return outcome;
  };
}
