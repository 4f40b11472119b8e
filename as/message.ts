import type { Wording } from "../_core/explain/fault.ts";
import { needTable } from "../_core/explain/need_table.ts";
import type { WordingTable } from "../_core/explain/table.ts";
import { isMessage } from "../_core/guard/options.ts";
import { needPart, partOf } from "../_core/guard/part.ts";
import { eitherMessage } from "../_core/guard/same_as.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { mark } from "./_mark.ts";
import { asUnoptional } from "./optional.ts";

/**
 * Gives the faults of this value, its absence too, a whole message of your own,
 * or by a table one for each rule; faults further inside keep theirs.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { as, ensure, is } from "@proven/is";
 *
 * const isAgreed = as.Message(is.True, "Please accept the terms");
 * assertThrows(() => ensure(false, isAgreed), TypeError, "Please accept");
 *
 * const isPin = as.Message(is.StringOf({ minLength: 4 }), { min_length: "Too short" });
 * assertThrows(() => ensure("1", isPin), TypeError, "Too short");
 * ```
 */
export function asMessage<P extends AnyGuard>(
  guard: P,
  text: string | Wording | Partial<WordingTable>,
): P {
  needPart(guard, "Message");
  if (isMessage(text)) return mark(guard, { message: text });
  const wording = needTable(
    "Message",
    text,
    "a text, or a function that gives one, or a table of those",
  );
  const earlier = partOf(asUnoptional(guard)).marks?.message;
  return mark(guard, { message: eitherMessage(wording, earlier) });
}
