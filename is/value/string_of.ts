import type { Rule } from "../../_core/explain/fault.ts";
import type { Step } from "../../_core/explain/step.ts";
import { lengthFault } from "../../_core/explain/steps_of.ts";
import type { StringForm, StringRule } from "../../_core/guard/form.ts";
import { safeLeaf } from "../../_core/guard/leaf.ts";
import { needLengths } from "../../_core/guard/lengths.ts";
import { stringText } from "../../_core/guard/literal.ts";
import { needOptions } from "../../_core/guard/options.ts";
import { tagOf } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { codePoints, hasCodePoints } from "./_length.ts";
import { isString } from "./primitives.ts";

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

const PARTS = [
  ["startsWith", "starts_with"],
  ["endsWith", "ends_with"],
  ["includes", "includes"],
] as const;

/** One demand on the text of a string. */
interface Demand {
  test(x: string): boolean;
  text: string;
  rule: Rule;
  limit: string;
}

function demandsOf(rule: StringRule): Demand[] {
  const demands: Demand[] = [], { pattern } = rule;
  for (const [method, name] of PARTS) {
    const part = rule[method];
    if (!part) continue;
    demands.push({
      test: (x) => x[method](part),
      text: `${name.replace("_", " ")} ${stringText(part)}`,
      rule: name,
      limit: part,
    });
  }
  if (pattern) {
    demands.push({
      // Unlike `test`, `search` neither reads nor moves `lastIndex`.
      test: (x) => attempt((x) => x.search(pattern) >= 0, x),
      text: `matches ${pattern}`,
      rule: "pattern",
      limit: `${pattern}`,
    });
  }
  return demands;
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
    minLength: (x) => typeof x === "number",
    maxLength: (x) => typeof x === "number",
    pattern: (x) => tagOf(x) === "RegExp",
    startsWith: isString,
    endsWith: isString,
    includes: isString,
  });
  const { minLength: min = 0, maxLength: max = Infinity, pattern } = given;
  needLengths("StringOf", min, max);
  const form: StringForm = {
    is: "string",
    ...given,
    pattern: pattern && new RegExp(pattern),
    explain: (x) => [faultOf(x)],
  };
  const demands = demandsOf(form);
  // The lengths come first, so that they shield the pattern.
  function isStringOf(x: unknown): boolean {
    if (typeof x !== "string" || !hasCodePoints(x, min, max)) return false;
    for (let i = 0; i < demands.length; i++) {
      if (!demands[i]!.test(x)) return false;
    }
    return true;
  }
  function faultOf(x: unknown): Step {
    if (typeof x !== "string") return { limit: "string" };
    const length = codePoints(x);
    if (length < min || length > max) {
      const fault = lengthFault(length, min, max);
      fault.rule = length < min ? "min_length" : "max_length";
      fault.received = `string(length ${length})`;
      return fault;
    }
    const broken = demands.find(({ test }) => !test(x));
    if (!broken) return {};
    const { rule, limit, text } = broken;
    return {
      code: "invalid_format",
      rule,
      limit,
      expected: "string that " + text,
    };
  }
  const texts = [
    min && "length >= " + min,
    max < Infinity && "length <= " + max,
    ...demands.map(({ text }) => text),
  ].filter(Boolean).join(", ");
  return safeLeaf(
    "StringOf",
    isStringOf,
    texts ? `string (${texts})` : "string",
    {
      args: [given],
      form,
    },
  );
}
