import { receivedOf } from "../../_core/explain/received.ts";
import type { Step } from "../../_core/explain/step.ts";
import type { Field } from "../../_core/plan/plan.ts";
import { hasEntries } from "../../_core/reflect/class_tag.ts";

/** What is still to be done to get at the data of `x`, if it is a wrapper. */
function stepLeftOut(x: object, fields: readonly Field[]): string | false {
  if (hasEntries(receivedOf(x))) return 'takes the option from: "text"';
  // A guard that declares one of its keys may be meant for the wrapper itself.
  if (fields.some(({ key, isInherited }) => !isInherited && key in x)) {
    return false;
  }
  if (typeof (x as PromiseLike<unknown>).then === "function") {
    return "is a promise that was not awaited";
  }
  return /^(Request|Response)$/.test(receivedOf(x)) &&
    "has a body that was not read";
}

/** The fault of an object whose data is not in its keys, so that a copy would lose it without a word. */
export function unopenedFault(
  x: object,
  fields: readonly Field[] = [],
): Step | undefined {
  try {
    const left = (x.constructor ?? Object) !== Object && stepLeftOut(x, fields);
    return left
      ? { reason: `expected object, got ${receivedOf(x)}, which ${left}` }
      : undefined;
  } catch {
    return undefined;
  }
}
