import { findingsOf } from "../_core/explain/explain.ts";
import type { Finding } from "../_core/explain/step.ts";
import { need } from "../_core/guard/need.ts";
import { partOf } from "../_core/guard/part.ts";
import { isStackEnd } from "../_core/recursion/run.ts";
import { tooDeepFault } from "../_core/recursion/too_deep.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { type Dialect, type Family, readIn, type Slot } from "./_plan.ts";
import { newFamily } from "./_planner.ts";
import { Refusal, REFUSED } from "./_refusal.ts";
import { presentOf, Walk } from "./_walk.ts";
import { addCause } from "./text/_causes.ts";
import { sourceNamer } from "./text/_entries.ts";

/** The finished value, or why there is none. */
export type Outcome = { ok: true; value: unknown } | {
  ok: false;
  findings: Finding[];
};

/** Strangers pick the members of unions, and must not fill the memory with a reader for each combination. */
const MAX_COMBINATIONS = 2000;

const SOURCES: readonly unknown[] = ["text", "form", "env", "headers"];

/** Parses by one guard, in one dialect. */
export class Parser {
  readonly #readNames: ((x: unknown) => unknown) | undefined;
  #family!: Family;
  #root!: Slot;
  /** A walk that can be used again, since to make one takes half as long as to read a small object. */
  #idle: Walk | undefined;

  constructor(readonly guard: AnyGuard, readonly dialect: Dialect) {
    this.#readNames = sourceNamer(guard, dialect.from);
    this.#plan();
  }

  #plan(): void {
    this.#family = newFamily(partOf(this.guard).compiler);
    this.#root = this.#family.plannerOf(this.dialect).slotOf(this.guard);
  }

  parse(given: unknown, maxIssues: number): Outcome {
    if (this.#family.combinations > MAX_COMBINATIONS) this.#plan();
    const root = this.#root;
    const walk = this.#idle ?? new Walk(this.dialect.nullIsAbsent);
    // A callback may parse by the same guard.
    this.#idle = undefined;
    walk.room = maxIssues;
    const x = this.#readNames ? this.#readNames(given) : given;
    try {
      const value = x === undefined || root.mask
        ? readIn(root, x, walk)
        : root.readPresent(x, walk);
      if (value === REFUSED || !walk.isBlank()) {
        return this.#outcome(value, walk, maxIssues);
      }
      this.#idle = walk;
      return { ok: true, value: presentOf(value) };
    } catch (error) {
      return this.#cutShort(error, x, walk);
    }
  }

  #outcome(result: unknown, walk: Walk, maxIssues: number): Outcome {
    if (result === REFUSED) return this.#failure(walk.refusal, walk, maxIssues);
    const { guard } = this, value = presentOf(result);
    return !walk.isUnproved || guard(value)
      ? { ok: true, value }
      : { ok: false, findings: findingsOf({ guard, value }, maxIssues) };
  }

  #cutShort(error: unknown, x: unknown, walk: Walk): Outcome {
    if (!isStackEnd(error, walk.depth)) throw error;
    return this.#failure(new Refusal(x).addFault(tooDeepFault()), walk, 1);
  }

  #failure(refusal: Refusal, walk: Walk, maxIssues: number): Outcome {
    walk.isBlaming = true;
    const edit = this.dialect.from ? addCause : undefined;
    const root = refusal.visit(this.#root.guard, undefined, edit);
    return { ok: false, findings: findingsOf(root, maxIssues) };
  }
}

/** Checks the option `from` that the function `name` was given. */
export function needSource(name: string, from: unknown): void {
  need(
    from === undefined || SOURCES.includes(from),
    name,
    'from to be "text", "form", "env", "headers" or absent',
  );
}
