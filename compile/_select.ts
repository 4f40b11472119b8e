import type { Program } from "../_core/code/program.ts";
import { obtain } from "../_core/guard/obtain.ts";

/** Up to this many cases, comparing with each is as quick as any search. */
const MAX_COMPARED = 4;

/** Past this many, a search by characters takes several jumps that a processor cannot foresee, and code that is optimised late. */
const MAX_SEARCHED = 64;

/** The function that checks the values with one tag. */
export interface TagCase {
  value: unknown;
  name: string;
  /** Whether it refuses another tag before it reads any other field. */
  testsTag: boolean;
}

type Case<T> = [value: T, statement: string];

function switchOn(
  expression: string,
  cases: [label: string, statement: string][],
): string {
  const lines = cases.map(([label, statement]) =>
    `case ${label}: ${statement} break;`
  );
  return `switch (${expression}) {\n${lines.join("\n")}\n}`;
}

/** Tells strings apart by their length or by one character, whichever leaves the fewest, until one is left. */
function selectString(cases: Case<string>[]): string {
  if (cases.every(([, statement]) => statement === cases[0]![1])) {
    return cases[0]![1];
  }
  const shortest = cases.reduce(
    (least, [text]) => Math.min(least, text.length),
    Infinity,
  );
  let best: { probe: string; groups: Map<number, Case<string>[]> } | undefined;
  for (let at = -1; at < shortest; at++) {
    const groups = new Map<number, Case<string>[]>();
    for (const each of cases) {
      obtain(groups, at < 0 ? each[0].length : each[0].charCodeAt(at), () => [])
        .push(each);
    }
    if (groups.size <= (best?.groups.size ?? 1)) continue;
    best = { probe: at < 0 ? "tag.length" : `tag.charCodeAt(${at})`, groups };
  }
  const { probe, groups } = best!;
  return switchOn(
    probe,
    Array.from(groups, ([code, group]) => [`${code}`, selectString(group)]),
  );
}

/**
 * Runs the statement of the case that the variable `tag` equals. For a tag that
 * equals none it may run any, so each must test the tag again. In return it
 * takes a few steps however many cases there are, where a `switch` on strings
 * would compare with each.
 */
function search(program: Program, cases: Case<unknown>[]): string {
  const isText = (value: unknown): boolean =>
    typeof value === "string" && cases.length > MAX_COMPARED;
  const texts = cases.filter(([value]) => isText(value)) as Case<string>[];
  const others = cases.filter(([value]) => !isText(value));
  // `switch` cannot find NaN.
  const ofNaN = others.find(([value]) => Number.isNaN(value));
  // A label without brackets lets the engine jump by a table.
  const labelOf = (value: unknown): string =>
    typeof value === "number" ? `${value}` : program.constant(value);
  return [
    texts.length
      ? `if (typeof tag === "string") { ${selectString(texts)} }`
      : "",
    ofNaN ? `if (tag !== tag) { ${ofNaN[1]} }` : "",
    others.length
      ? switchOn(
        "tag",
        others.map(([value, statement]) => [labelOf(value), statement]),
      )
      : "",
  ].join("\n");
}

/** Statements that return true if the function for the variable `tag` does, given `parameters`. */
export function select(
  program: Program,
  cases: TagCase[],
  parameters: string,
): string {
  if (cases.length > MAX_SEARCHED) {
    const table = program.table(cases.map(({ value, name }) => [value, name]));
    return `if (${table}.get(tag)?.(${parameters})) return true;`;
  }
  return search(
    program,
    cases.map(({ value, name, testsTag }) => {
      // A near miss may be selected too, and must not have its other fields read.
      const isTag = typeof value !== "string" || testsTag
        ? ""
        : `tag === ${program.constant(value)} && `;
      return [value, `if (${isTag}${name}(${parameters})) return true;`];
    }),
  );
}
