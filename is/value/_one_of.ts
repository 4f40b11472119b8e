import { safeLeaf } from "../../_core/guard/leaf.ts";
import { choicesOf, literals, literalText } from "../../_core/guard/literal.ts";

/** A string that has been a key is compared by address, as one written in the source is. */
const interned = (value: unknown): unknown =>
  typeof value === "string" ? Object.keys({ [value]: 0 })[0] : value;

/** Makes a guard for a fixed list of values, from the builder `kind` given `arg`. */
export function oneOf<G>(
  kind: string,
  arg: unknown,
  list: readonly unknown[],
): G {
  const set = new Set(Array.from(list, interned)), values = [...set];
  // For a few values, comparing with each is quicker than the call to `has`.
  const check = values.length > 8 || set.has(NaN)
    ? (x: unknown) => set.has(x)
    : (x: unknown) => {
      for (let i = 0; i < values.length; i++) if (x === values[i]) return true;
      return false;
    };
  return safeLeaf(kind, check, choicesOf(values.map(literalText)), {
    args: [arg],
    ...literals(values),
  });
}
