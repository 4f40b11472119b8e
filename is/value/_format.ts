import type { Rule } from "../../_core/explain/fault.ts";
import type { Finding } from "../../_core/explain/step.ts";
import { safeLeaf } from "../../_core/guard/leaf.ts";
import { unreadable } from "../../_core/reflect/unreadable.ts";

/** What a format may say beside its name and its test. */
interface FormatDetails {
  /** The rule that a string of another form breaks; `"format"` by default. */
  rule?: Rule;
  args?: unknown[];
  /** The name by which readers know it; by default its kind. */
  name?: string;
  /** The one length that its test allows. */
  length?: number;
  /** What more can be said of a string that it refuses. */
  detailOf?: (x: string) => Partial<Finding> | undefined;
}

/** Makes a guard for the strings that pass `test`. */
export function format<G>(
  kind: string,
  test: RegExp | ((x: string) => unknown),
  expected: string,
  { rule = "format", args, name = kind, length, detailOf }: FormatDetails = {},
): G {
  const isPattern = typeof test !== "function";
  function check(x: unknown): boolean {
    try {
      return typeof x === "string" && (isPattern ? test.test(x) : !!test(x));
    } catch {
      // A pattern can run out of stack.
      return unreadable();
    }
  }
  return safeLeaf(kind, check, expected, {
    args,
    form: {
      is: "string",
      format: name,
      minLength: length,
      maxLength: length,
      ...isPattern ? { pattern: test } : { test },
      explain: (
        x,
      ) => [
        typeof x === "string"
          ? {
            code: "invalid_format",
            rule,
            limit: rule === "format" ? expected : undefined,
            ...detailOf?.(x),
          }
          : { limit: "string" },
      ],
    },
  });
}
