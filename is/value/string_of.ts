import type { Breach, Step } from "../../_core/explain/step.ts";
import type { StringRule } from "../../_core/guard/form.ts";
import { safeLeaf } from "../../_core/guard/leaf.ts";
import { needLengths } from "../../_core/guard/lengths.ts";
import { stringText } from "../../_core/guard/literal.ts";
import { needOptions } from "../../_core/guard/options.ts";
import { works } from "../../_core/reflect/builtin.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { codePoints, hasCodePoints } from "./_length.ts";
import { isNumber, isString } from "./primitives.ts";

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

/** One demand on a string. */
interface Demand {
  test(x: string): boolean;
  text: string;
  breach: Breach;
}

/** The demands of a rule: the lengths first, so that they shield the pattern. */
function demandsOf(rule: StringRule): Demand[] {
  const { minLength: min = 0, maxLength: max = Infinity, pattern } = rule;
  const demands: Demand[] = [];
  if (min) {
    demands.push({
      test: (x) => hasCodePoints(x, min, Infinity),
      text: "length >= " + min,
      breach: { code: "invalid_length", rule: "min_length", limit: min },
    });
  }
  if (max < Infinity) {
    demands.push({
      test: (x) => hasCodePoints(x, 0, max),
      text: "length <= " + max,
      breach: { code: "invalid_length", rule: "max_length", limit: max },
    });
  }
  for (const [method, name] of PARTS) {
    const part = rule[method];
    if (!part) continue;
    demands.push({
      test: (x) => x[method](part),
      text: `${name.replace("_", " ")} ${stringText(part)}`,
      breach: { code: "invalid_format", rule: name, limit: part },
    });
  }
  if (pattern) {
    demands.push({
      // Unlike `test`, `search` neither reads nor moves `lastIndex`.
      test: (x) => attempt((x) => x.search(pattern) >= 0, x),
      text: `matches ${pattern}`,
      breach: { code: "invalid_format", rule: "pattern", limit: `${pattern}` },
    });
  }
  return demands;
}

function faultOf(demands: Demand[], x: unknown): Step {
  if (typeof x !== "string") return { limit: "string" };
  const broken = demands.find(({ test }) => !test(x));
  if (!broken) return {};
  const { text, breach } = broken;
  return breach.code === "invalid_length"
    ? { ...breach, expected: text, received: `string(length ${codePoints(x)})` }
    : { ...breach, expected: "string that " + text };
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
    pattern: (x) => works(RegExp.prototype, "source", x as object),
    startsWith: isString,
    endsWith: isString,
    includes: isString,
  });
  const { minLength: min = 0, maxLength: max = Infinity, pattern } = given;
  needLengths("StringOf", min, max);
  const rule = { ...given, pattern: pattern && new RegExp(pattern) };
  const demands = demandsOf(rule);
  const others = demands.filter(({ breach }) =>
    breach.code !== "invalid_length"
  );
  function check(x: unknown): boolean {
    if (typeof x !== "string" || !hasCodePoints(x, min, max)) return false;
    for (let i = 0; i < others.length; i++) {
      if (!others[i]!.test(x)) return false;
    }
    return true;
  }
  const texts = demands.map(({ text }) => text).join(", ");
  return safeLeaf("StringOf", check, texts ? `string (${texts})` : "string", {
    args: [given],
    form: { is: "string", ...rule, explain: (x) => [faultOf(demands, x)] },
  });
}
