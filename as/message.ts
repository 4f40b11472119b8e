import type { Wording } from "../_core/explain/fault.ts";
import { need } from "../_core/guard/need.ts";
import { isMessage } from "../_core/guard/options.ts";
import { needPart } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { mark } from "./_mark.ts";

/**
 * Gives the faults of this value, its absence too, a whole message of your own;
 * faults further inside keep theirs.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { as, ensure, is } from "@proven/is";
 *
 * const isAgreed = as.Message(is.True, "Please accept the terms");
 * assertThrows(() => ensure(false, isAgreed), TypeError, "Please accept");
 * ```
 */
export function asMessage<P extends AnyGuard>(
  guard: P,
  text: string | Wording,
): P {
  needPart(guard, "Message");
  need(isMessage(text), "Message", "a text, or a function that gives one");
  return mark(guard, { message: text });
}
