// Calls the function of `as.From` or `as.Mapped`.
import type { Step } from "../_core/explain/step.ts";
import type { Caller, Converted } from "../_core/guard/conversion.ts";
import { need } from "../_core/guard/need.ts";

type Convert = (value: never, no: (reason?: string) => never) => unknown;

/** What the `no` of `as.Mapped` throws, so that it never returns. */
const STOP = /* @__PURE__ */ new Error(
  "as.Mapped: no() has refused the value, and ends the conversion by throwing this",
);

/** What to call with a value and `no`, for the `convert` that the mark `name` was given. */
function callOf(name: string, convert: Convert): Caller["call"] {
  need(typeof convert === "function", name, "a function to convert with");
  // These two would take `no` for a callback of their own.
  return convert === JSON.parse || convert === Array.from
    ? (x) => (convert as (x: unknown) => unknown)(x)
    : convert as Caller["call"];
}

/** The fault for a call of `no` with these arguments, unless they are what a callback gets. */
function faultOf(name: string, [reason, ...more]: unknown[]): Step {
  need(
    (!reason || typeof reason === "string" || reason instanceof Error) &&
      more.every((each) => each === undefined),
    name,
    "one text for no(reason). If convert calls its second argument as a callback, wrap it, as in (value) => convert(value)",
  );
  return {
    code: "custom",
    expected: "a value that can be converted",
    reason: reason ? `${reason}` : undefined,
  };
}

function converted(name: string, value: unknown, fault?: Step): Converted {
  need(!(value instanceof Promise), name, "a conversion that is not async");
  return { value, fault };
}

/** Makes what calls the function of `as.From`. Its `no` returns, and refuses even if the function goes on. */
export function fromCallerOf(convert: Convert): (x: unknown) => Converted {
  const name = "From", call = callOf(name, convert);
  return (x) => {
    const faults: Step[] = [];
    const value = call(x, (...given: unknown[]): void => {
      faults.push(faultOf(name, given));
    });
    return converted(name, value, faults[0]);
  };
}

/** Makes the caller of the function of `as.Mapped`. Its `no` throws, and refuses even if the function catches that. */
export function mappedCallerOf(convert: Convert): Caller {
  const name = "Mapped", call = callOf(name, convert), faults: Step[] = [];
  function no(...given: unknown[]): never {
    faults.push(faultOf(name, given));
    throw STOP;
  }
  function rethrow(error: unknown, before: number): void {
    if (error === STOP && faults.length > before) return;
    faults.length = before;
    throw error;
  }
  function outcomeOf(value: unknown, before: number): Converted {
    const fault = faults.length > before ? faults.splice(before)[0] : undefined;
    return converted(name, value, fault);
  }
  return {
    call,
    no,
    faults,
    rethrow,
    outcomeOf,
    convert(x): Converted {
      const before = faults.length;
      let value;
      try {
        value = call(x, no);
      } catch (error) {
        rethrow(error, before);
      }
      return outcomeOf(value, before);
    },
  };
}
