import type { Written } from "../_core/code/program.ts";

/** A function takes in others until it has this many tests: calls cost time, but engines never optimise a huge function. */
const MAX_TESTS = 500;

const BARE_END = "\nreturn true;";

/** The body of a function that is only a row of demands on `x`, and catches nothing. */
export function bareBody(statements: string): string {
  return `let v;\n${statements}${BARE_END}`;
}

/** The statement that returns false unless the `call` of a bare function returns true. */
export function demandOf(call: string): string {
  return `if (!${call}) return false;`;
}

/** No quoted text can hold this, as none has brackets. */
const DEMAND = /if \(!(f\d+)\(v(?:, run)?\)\) return false;/g;

function testsIn(body: string): number {
  return body.split("return false").length;
}

/** Puts each bare function that has one caller in the place of that call. Each comes before its callers. */
export function foldSingleCalls(functions: Map<string, Written>): void {
  const calls = new Map<string, number>();
  for (const { body } of functions.values()) {
    for (const [name] of body.matchAll(/\bf\d+\b/g)) {
      calls.set(name, (calls.get(name) ?? 0) + 1);
    }
  }
  for (const caller of functions.values()) {
    let tests = testsIn(caller.body);
    caller.body = caller.body.replace(DEMAND, (demand, name: string) => {
      const { body } = functions.get(name)!;
      // Engines optimise a loop best in a function of its own.
      const isFoldable = calls.get(name) === 1 && !body.includes("for (");
      if (!isFoldable || tests + testsIn(body) > MAX_TESTS) {
        return demand;
      }
      tests += testsIn(body);
      functions.delete(name);
      return `{ const part = v; { const x = part; ${
        body.slice(0, -BARE_END.length)
      } } }`;
    });
  }
}
