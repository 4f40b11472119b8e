import type { Converted } from "../_core/guard/conversion.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { isString } from "../is/value/primitives.ts";
import { converting } from "./_convert.ts";
import type { SentAs } from "./_marks.ts";
import { lowerFrom } from "./nodes/_from.ts";

function readJson(text: unknown): Converted {
  try {
    return { value: JSON.parse(text as string), fault: undefined };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // The engine's message quotes the text, which may be a secret.
    const expected = "JSON text";
    return {
      value: undefined,
      fault: {
        code: "invalid_format",
        rule: "format",
        limit: expected,
        expected,
      },
    };
  }
}

/**
 * Has `parse` read a string as JSON, and parse that by the guard.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isEnv = is.ObjectOf({ LIMITS: as.Json(is.RecordOf(is.Integer)) });
 * assertEquals(parse({ LIMITS: '{"free":10}' }, isEnv, { from: "env" }), { LIMITS: { free: 10 } });
 * ```
 */
export function asJson<P extends AnyGuard>(guard: P): SentAs<P, string> {
  return converting("Json", guard, {
    is: "from",
    source: isString,
    convert: readJson,
    lower: lowerFrom,
  });
}
