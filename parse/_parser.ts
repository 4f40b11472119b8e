import { findingsOf } from "../_core/explain/explain.ts";
import type { Finding } from "../_core/explain/step.ts";
import { need } from "../_core/guard/need.ts";
import { partOf } from "../_core/guard/part.ts";
import { isStackEnd } from "../_core/recursion/run.ts";
import { tooDeepFault } from "../_core/recursion/too_deep.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { type Dialect, type Planner, readIn, type Slot } from "./_plan.ts";
import { newPlanner } from "./_planner.ts";
import { Refusal, REFUSED } from "./_refusal.ts";
import { presentOf, Walk } from "./_walk.ts";
import { addCause } from "./text/_causes.ts";

/** The finished value, or why there is none. */
export type Outcome = { ok: true; value: unknown } | {
  ok: false;
  findings: Finding[];
};

/** Strangers pick the members of unions, and must not fill the memory with a reader for each combination. */
const MAX_COMBINATIONS = 2000;

/** Parses by one guard, in one dialect. */
export class Parser {
  #planner!: Planner;
  #root!: Slot;

  constructor(readonly guard: AnyGuard, readonly dialect: Dialect) {
    this.#plan();
  }

  #plan(): void {
    this.#planner = newPlanner(this.dialect, partOf(this.guard).compiler);
    this.#root = this.#planner.slotOf(this.guard);
  }

  parse(x: unknown, maxIssues: number): Outcome {
    if (this.#planner.combinations > MAX_COMBINATIONS) this.#plan();
    const { guard } = this, walk = new Walk(maxIssues);
    try {
      const value = presentOf(readIn(this.#root, x, walk));
      if (value === REFUSED) {
        return this.#failure(walk.refusal, walk, maxIssues);
      }
      if (walk.isUnproved && !guard(value)) {
        return { ok: false, findings: findingsOf({ guard, value }, maxIssues) };
      }
      return { ok: true, value };
    } catch (error) {
      if (!isStackEnd(error, walk.depth)) throw error;
      return this.#failure(new Refusal(x).addFault(tooDeepFault()), walk, 1);
    }
  }

  #failure(refusal: Refusal, walk: Walk, maxIssues: number): Outcome {
    walk.isBlaming = true;
    const edit = this.dialect.text ? addCause : undefined;
    const root = refusal.visit(this.#root.guard, undefined, edit);
    return { ok: false, findings: findingsOf(root, maxIssues) };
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
