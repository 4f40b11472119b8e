import type { Check } from "../../_core/guard/description.ts";
import { literalText } from "../../_core/guard/literal.ts";
import { buildNamed } from "../../_core/guard/named.ts";

/** A string that has been a key is compared by address, as one written in the source is. */
const interned = (value: unknown): unknown =>
  typeof value === "string" ? Object.keys({ [value]: 0 })[0] : value;

/** Makes a guard for a fixed list of values, from the builder `kind` given `arg`. */
export function oneOf<G>(
  kind: string,
  arg: unknown,
  list: readonly unknown[],
  findsNaN = true,
): G {
  const set = new Set(Array.from(list, interned)), values = [...set];
  // For a few values, comparing with each is quicker than the call to `has`.
  const check: Check = values.length > 8 || findsNaN && set.has(NaN)
    ? (x) => set.has(x)
    : (x) => {
      for (let i = 0; i < values.length; i++) if (x === values[i]) return true;
      return false;
    };
  return buildNamed(check, {
    kind,
    args: [arg],
    values,
    code: "invalid_value",
    expected: values.map(literalText).join(" | ") || "never",
  });
}
