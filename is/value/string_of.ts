import { needLengths } from "../../_core/reflect/arrays.ts";
import { leaf } from "../../_core/guard/leaf.ts";
import { literalText } from "../../_core/guard/literal.ts";
import { needOptions } from "../../_core/guard/options.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import { isRegExp } from "../builtin/builtins.ts";
import { isNumber, isString } from "./primitives.ts";
import type { Inexact } from "../../_core/types/inexact.ts";

/**
 * The options of `is.StringOf`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { StringOptions } from "@proven/is";
 *
 * const options: StringOptions = { minLength: 1 };
 * is.StringOf(options);
 * ```
 */
export interface StringOptions {
  /** The fewest code points to accept. */
  minLength?: number | undefined;
  /** The most code points to accept. */
  maxLength?: number | undefined;
  /** What must match somewhere in the string. */
  pattern?: RegExp | undefined;
  /** What the string must start with. */
  startsWith?: string | undefined;
  /** What the string must end with. */
  endsWith?: string | undefined;
  /** What the string must contain. */
  includes?: string | undefined;
}

function codePoints(x: string): number {
  let count = 0;
  for (let i = 0; i < x.length; i += x.codePointAt(i)! > 0xffff ? 2 : 1) {
    count++;
  }
  return count;
}

/**
 * Accepts a string within the lengths, counted in code points, that has the
 * given parts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.StringOf({ maxLength: 5, startsWith: "#" });
 * invariant(guard("#news"));
 * invariant(!guard("news"));
 * ```
 */
export function isStringOf(options: StringOptions): Inexact<string> {
  const given = needOptions("StringOf", options, {
    minLength: isNumber,
    maxLength: isNumber,
    pattern: isRegExp,
    startsWith: isString,
    endsWith: isString,
    includes: isString,
  });
  const { minLength = 0, maxLength = Infinity, pattern } = given;
  needLengths("StringOf", minLength, maxLength);
  const rules: [test: (x: string) => boolean, text: string, isLength?: true][] =
    [];
  // A code point is one or two units, so the count is seldom needed.
  if (minLength) {
    rules.push([
      (x) => x.length >= 2 * minLength || codePoints(x) >= minLength,
      "length >= " + minLength,
      true,
    ]);
  }
  if (maxLength < Infinity) {
    rules.push([
      (x) => x.length <= maxLength || codePoints(x) <= maxLength,
      "length <= " + maxLength,
      true,
    ]);
  }
  for (const method of ["startsWith", "endsWith", "includes"] as const) {
    const part = given[method];
    if (part) {
      rules.push([
        (x) => x[method](part),
        `${method.replace("W", " w")} ${literalText(part)}`,
      ]);
    }
  }
  if (pattern) {
    // `search` on a copy neither reads nor moves the caller's `lastIndex`.
    const copy = new RegExp(pattern);
    rules.push([(x) => x.search(copy) >= 0, `matches ${copy}`]);
  }
  const texts = rules.map(([, text]) => text).join(", ");
  return leaf(
    "StringOf",
    (x: unknown) => isString(x) && rules.every(([test]) => test(x)),
    texts ? `string (${texts})` : "string",
    {
      args: [given],
      explain(x, report): void {
        // Only the first, so that a length limit shields the pattern here too.
        const broken = isString(x) && rules.find(([test]) => !attempt(test, x));
        if (!broken) return;
        report.add(
          broken[2]
            ? {
              code: "invalid_length",
              expected: broken[1],
              received: `string(length ${codePoints(x)})`,
            }
            : { code: "invalid_format", expected: "string that " + broken[1] },
        );
      },
    },
  );
}
