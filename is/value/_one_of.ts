import { safeLeaf } from "../../_core/guard/leaf.ts";
import { choicesOf, literals, literalText } from "../../_core/guard/literal.ts";

/** A string that has been a key is compared by address, as one written in the source is. */
const interned = (value: unknown): unknown =>
  typeof value === "string" ? Object.keys({ [value]: 0 })[0] : value;

function checkOf(
  set: Set<unknown>,
  values: unknown[],
): (x: unknown) => boolean {
  if (values.length > 8 || set.has(NaN)) return (x) => set.has(x);
  // For a few values, comparing with each is quicker than the call to `has`.
  const only = values[0];
  function isLiteralOf(x: unknown): boolean {
    return x === only;
  }
  function isLiteralOneOf(x: unknown): boolean {
    for (let i = 0; i < values.length; i++) if (x === values[i]) return true;
    return false;
  }
  return values.length === 1 ? isLiteralOf : isLiteralOneOf;
}

/** Makes a guard for a fixed list of values, from the builder `kind` given `arg`. */
export function oneOf<G>(
  kind: string,
  arg: unknown,
  list: readonly unknown[],
): G {
  const set = new Set<unknown>();
  for (const value of list) set.add(interned(value));
  const values = [...set];
  return safeLeaf(
    kind,
    checkOf(set, values),
    choicesOf(values.map(literalText)),
    {
      args: [arg],
      ...literals(values),
    },
  );
}
