// Calls the function of `as.From` or `as.Mapped`.
import type { Step } from "../_core/explain/step.ts";
import type { Caller, Converted } from "../_core/guard/conversion.ts";
import { need } from "../_core/guard/need.ts";

type Convert = (value: never, no: (reason?: string) => never) => unknown;

/** Whether `no` was given what its user would give it, and not what a callback gets. */
function isReason([reason, ...more]: unknown[]): boolean {
  return !more.length &&
    (!reason || typeof reason === "string" || reason instanceof Error);
}

/** Makes the caller of `convert`, for the mark `name`. If there is a `stop`, then `no` ends the call by throwing that. */
export function callerOf(name: string, convert: Convert, stop?: Error): Caller {
  need(typeof convert === "function", name, "a function to convert with");
  // These two would take `no` for a callback of their own.
  const call = convert === JSON.parse || convert === Array.from
    ? (x: never) => (convert as (x: never) => unknown)(x)
    : convert;
  const faults: Step[] = [];

  // It refuses even if the function goes on.
  function no(...given: unknown[]): void {
    need(
      isReason(given),
      name,
      "one text for no(reason). If convert calls its second argument as a callback, wrap it, as in (value) => convert(value)",
    );
    faults.push({
      code: "custom",
      expected: "a value that can be converted",
      reason: given[0] ? `${given[0]}` : undefined,
    });
    if (stop) throw stop;
  }

  function rethrow(error: unknown, before: number): void {
    if (stop && error === stop && faults.length > before) return;
    faults.length = before;
    throw error;
  }

  function outcomeOf(value: unknown, before: number): Converted {
    const fault = faults.length > before ? faults.splice(before)[0] : undefined;
    need(!(value instanceof Promise), name, "a conversion that is not async");
    return { value, fault };
  }

  return {
    call: call as Caller["call"],
    no,
    faults,
    rethrow,
    outcomeOf,
    convert(x): Converted {
      const before = faults.length;
      let value;
      try {
        value = call(x as never, no as never);
      } catch (error) {
        rethrow(error, before);
      }
      return outcomeOf(value, before);
    },
  };
}
