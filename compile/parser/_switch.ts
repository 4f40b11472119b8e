import type { Scope } from "./_scope.ts";

/** Up to this many values, comparing with each beats looking one up. */
const MAX_COMPARED = 16;

/** Some values, and the statements for them. */
export type Case = [values: readonly unknown[], code: string];

/** Runs the case that has the value of `expression`, or else `otherwise`. */
export function switchCode(
  { constant: c }: Scope,
  expression: string,
  cases: readonly Case[],
  otherwise: string,
): string {
  const numbers = new Map(
    cases.flatMap(([values], i) => values.map((value) => [value, i] as const)),
  );
  const isLookedUp = numbers.size > MAX_COMPARED;
  const lines = cases.flatMap(([values, code], i) => {
    const labels = (isLookedUp ? [i] : values.map(c)).map((l) => `case ${l}:`);
    return values.length ? `${labels.join(" ")} {\n${code}\nbreak;\n}` : [];
  });
  return `switch (${
    isLookedUp ? `${c(numbers)}.get(${expression})` : expression
  }) {
${lines.join("\n")}
default: ${otherwise}
}`;
}
