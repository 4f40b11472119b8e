import { findingsOf } from "../_core/explain/explain.ts";
import type { Finding } from "../_core/explain/step.ts";
import { need } from "../_core/guard/need.ts";
import { partOf } from "../_core/guard/part.ts";
import { isStackOverflow } from "../_core/recursion/run.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { generateParser, type QuickParser } from "./_generate.ts";
import { ABSENT, Pass, type Reader, readItem } from "./_pass.ts";
import type { Dialect } from "./_plan.ts";
import { newPlanner } from "./_planner.ts";
import { withCause } from "./text/_causes.ts";
import { recordOfEntries } from "./text/_entries.ts";

/** The finished value, or why there is none. */
export type Outcome = { ok: true; value: unknown } | {
  ok: false;
  findings: Finding[];
};

/** Parses by one guard, in one dialect. */
export class Parser {
  readonly #guard: AnyGuard;
  readonly #isText: boolean;
  readonly #read: Reader | undefined;
  /** For a compiled guard, a short way for what passes. */
  readonly #quick: QuickParser | undefined;

  constructor(guard: AnyGuard, dialect: Dialect) {
    const plan = newPlanner(dialect)([guard]), { link } = partOf(guard);
    this.#guard = guard;
    this.#isText = dialect.text;
    this.#read = plan.read;
    this.#quick = link && plan.outline && generateParser(plan, guard, link);
  }

  /** The guard has the last word, and it judges the very value that is returned. */
  parse(x: unknown, maxIssues: number): Outcome {
    const value = this.#quick ? this.#quick(x) : ABSENT;
    return value === ABSENT
      ? this.#parsePlainly(x, maxIssues)
      : { ok: true, value };
  }

  #parsePlainly(x: unknown, maxIssues: number): Outcome {
    const guard = this.#guard, pass = new Pass(maxIssues);
    const input = this.#isText ? recordOfEntries(x, guard) : x;
    let value;
    try {
      value = readItem(this.#read, input, pass);
    } catch (error) {
      if (!partOf(guard).recursion || !isStackOverflow(error)) throw error;
      value = pass.fail(input);
    }
    const passes = guard(value);
    if (passes && !pass.failures) return { ok: true, value };
    // What was made for one member of a union may suit another that the input does not.
    const findings = findingsOf(guard, passes ? input : value, maxIssues);
    return {
      ok: false,
      findings: this.#isText ? findings.map(withCause) : findings,
    };
  }
}

/** Whether the option `from`, as given to the function `name`, asks for text to be converted. */
export function isFromText(name: string, from: unknown): boolean {
  need(
    from === undefined || from === "text",
    name,
    'from to be "text" or absent',
  );
  return !!from;
}
