import type { AnyGuard } from "../_core/types/predicate.ts";
import { converting } from "./_convert.ts";
import type { Tidied } from "./_marks.ts";
import { lowerChange } from "./nodes/_change.ts";

/**
 * Has `parse` take the white space off both ends of a string before the guard
 * sees it.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * assertEquals(parse(" Ada ", as.Trimmed(is.NonEmptyString)), "Ada");
 * ```
 */
export function asTrimmed<P extends AnyGuard>(guard: P): Tidied<P> {
  return converting("Trimmed", guard, {
    is: "string",
    lower: lowerChange((x) => x.trim()),
  });
}

/**
 * Has `parse` put a string in lower case before the guard sees it.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * assertEquals(parse("Ada@Example.com", as.LowerCased(is.Email)), "ada@example.com");
 * ```
 */
export function asLowerCased<P extends AnyGuard>(guard: P): Tidied<P> {
  return converting("LowerCased", guard, {
    is: "string",
    lower: lowerChange((x) => x.toLowerCase()),
  });
}
