import { receivedOf } from "../../_core/explain/received.ts";
import type { Step } from "../../_core/explain/step.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import { hasEntries } from "../text/_entries.ts";
import type { Field } from "./_fields.ts";

/**
 * The fault of a query, a form, headers or a promise where an object is wanted.
 * Their data is not in their keys, so a copy would lose it without a word.
 */
export function unopenedFault(
  x: object,
  fields: readonly Field[] = [],
): Step | undefined {
  try {
    if (x.constructor === Object) return undefined;
    if (hasEntries(x)) {
      return {
        reason: `expected object, got ${
          receivedOf(x)
        }, which takes the option from: "text"`,
      };
    }
    // A guard that declares one of its keys may be meant for it.
    const isPromise = typeof peek(x, "then") === "function" &&
      !fields.some(({ key, isInherited }) => !isInherited && key in x);
    return isPromise
      ? { reason: "expected object, got a promise that was not awaited" }
      : undefined;
  } catch {
    return undefined;
  }
}
