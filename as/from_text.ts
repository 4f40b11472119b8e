import { need } from "../_core/guard/need.ts";
import { splitList } from "../_core/guard/split.ts";
import type { InputOf } from "../_core/types/input.ts";
import type { OrText } from "../_core/types/or_text.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { converting } from "./_convert.ts";
import type { SentAs } from "./_marks.ts";
import { lowerChange } from "./nodes/_change.ts";
import { lowerAsText } from "./nodes/_within.ts";

/**
 * Has `parse` read this one value as `{ from: "text" }` does, as for a date in
 * JSON.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isEvent = is.ObjectOf({ at: as.FromText(is.Date) });
 * assertEquals(parse({ at: "1970-01-01T00:00:00Z" }, isEvent), { at: new Date(0) });
 * ```
 */
export function asFromText<P extends AnyGuard>(
  guard: P,
): SentAs<P, OrText<InputOf<P>>> {
  return converting("FromText", guard, { is: "text", lower: lowerAsText });
}

/**
 * Has `parse` cut a string into trimmed parts, leave out the blank ones, and
 * read each as text; a list stays a list.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * assertEquals(parse("80, 443", as.Split(is.ArrayOf(is.Port))), [80, 443]);
 * ```
 */
export function asSplit<P extends AnyGuard>(
  guard: P,
  separator: string = ",",
): SentAs<P, InputOf<P> | string> {
  need(
    typeof separator === "string" && separator,
    "Split",
    "a separator of one character or more",
  );
  return converting("Split", guard, {
    is: "split",
    lower: lowerChange((x) => splitList(x, separator), lowerAsText),
  });
}
