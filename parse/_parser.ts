import { findingsOf } from "../_core/explain/explain.ts";
import { receivedOf } from "../_core/explain/received.ts";
import { type Finding, UNREADABLE } from "../_core/explain/step.ts";
import { need } from "../_core/guard/need.ts";
import { partOf } from "../_core/guard/part.ts";
import { tooDeepFault } from "../_core/recursion/too_deep.ts";
import { peek } from "../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import {
  checkOfCopies,
  generateParser,
  type QuickParser,
} from "./_generate.ts";
import { ABSENT, Pass, type Reader } from "./_pass.ts";
import type { Dialect } from "./_plan.ts";
import { newPlanner } from "./_planner.ts";
import { withCause } from "./text/_causes.ts";
import { recordOfEntries } from "./text/_entries.ts";

/** The finished value, or why there is none. */
export type Outcome = { ok: true; value: unknown } | {
  ok: false;
  findings: Finding[];
};

/** Changes a path in the copy `value` into the one in the input, where lists have left items out. */
function placeInInput(
  path: PropertyKey[],
  value: unknown,
  { sources }: Pass,
): void {
  if (!sources) return;
  let holder = value;
  path.forEach((key, i) => {
    path[i] = sources.get(holder)?.[key as number] ?? key;
    holder = peek(holder, key);
  });
}

/** Parses by one guard, in one dialect. */
export class Parser {
  readonly #guard: AnyGuard;
  readonly #isText: boolean;
  readonly #read: Reader | undefined;
  /** For a compiled guard, a short way for what passes. */
  readonly #quick: QuickParser | undefined;

  #accepts: ((x: unknown) => boolean) | undefined;

  constructor(guard: AnyGuard, dialect: Dialect) {
    const plan = newPlanner(dialect)([guard]),
      { link, recursion } = partOf(guard);
    this.#guard = guard;
    this.#isText = dialect.text;
    this.#read = plan.read;
    this.#quick = link && plan.outline && !recursion
      ? generateParser(plan, guard, link)
      : undefined;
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
    const input = this.#isText ? recordOfEntries(x, [guard], pass) : x;
    const accepts = this.#accepts ??= checkOfCopies(guard);
    const value = pass.finish(this.#read, input), passes = accepts(value);
    if (passes && !pass.tally.failures) return { ok: true, value };
    let findings = passes ? [] : findingsOf(guard, value, maxIssues);
    for (const { path } of findings) placeInInput(path, value, pass);
    // Nothing was filled in or converted, so other faults may be none.
    if (pass.isTooDeep) {
      findings = findings.filter(({ code }) => code === "too_deep");
    }
    if (!findings.length) findings = this.#unseenBy(input, pass);
    return {
      ok: false,
      findings: this.#isText
        ? findings.map((finding) => withCause(finding, pass))
        : findings,
    };
  }

  /** Why the reading of `input` failed, where what was made of it does not show that. */
  #unseenBy(input: unknown, { isTooDeep, maxIssues }: Pass): Finding[] {
    const guard = this.#guard;
    // What was made for one member of a union may suit another that the input does not.
    if (!isTooDeep && !guard(input)) return findingsOf(guard, input, maxIssues);
    const fault = (isTooDeep ? tooDeepFault() : UNREADABLE) as Partial<Finding>;
    return [{
      path: [],
      rule: fault.code,
      expected: "a valid value",
      received: receivedOf(input),
      value: input,
      part: partOf(guard),
      ...fault,
    } as Finding];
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
