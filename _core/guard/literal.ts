import { cut } from "../explain/place.ts";
import { isObjectLike } from "../reflect/objects.ts";
import type { Details } from "./leaf.ts";

/** A string as code would spell it, cut short. */
export function stringText(value: string): string {
  return JSON.stringify(cut(value, 50));
}

/** A primitive as code would spell it. */
export function literalText(value: unknown): string {
  if (typeof value === "string") return stringText(value);
  if (typeof value === "bigint") return `${value}n`;
  return isObjectLike(value) ? "a given object" : String(value);
}

/** Some texts as choices, each once. */
export function choicesOf(texts: readonly string[]): string {
  return [...new Set(texts)].join(" | ") || "never";
}

/** The details of a guard for exactly these values. */
export function literals(values: readonly unknown[]): Details {
  return {
    form: { is: "literal", values },
    fault: {
      code: "invalid_value",
      rule: "one_of",
      limit: Object.freeze([...values]),
    },
  };
}
