import { findingsOf } from "../_core/explain/explain.ts";
import type { Finding } from "../_core/explain/step.ts";
import { later } from "../_core/guard/later.ts";
import { passesOnTrust } from "../_core/guard/trust.ts";
import type { Entry, ParserGenerator } from "../_core/plan/generator.ts";
import { CYCLE } from "../_core/plan/levels.ts";
import type { Input, Planner } from "../_core/plan/planner.ts";
import {
  isRefused,
  type Link,
  presentOf,
  type Reader,
  type Readers,
  REFUSED,
} from "../_core/plan/reader.ts";
import { Refusal } from "../_core/plan/refusal.ts";
import type { Slot } from "../_core/plan/slot.ts";
import { Walk } from "../_core/plan/walk.ts";
import { isStackEnd } from "../_core/recursion/run.ts";
import { tooDeepFault } from "../_core/recursion/too_deep.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { Plan } from "./lower/_planner.ts";
import { newReaders } from "./read/_readers.ts";
import { type Names, namesOf } from "./text/_declared.ts";
import { withNamesRead } from "./text/_entries.ts";
import { hasParts } from "./text/_nest.ts";

/** Strangers pick the members of unions, and must not fill the memory with a node for each combination. */
const MAX_COMBINATIONS = 2000;

/** Parses by one guard, from one kind of input. */
export class Parser {
  /** Gives the finished value, or `REFUSED`, after which `takeFindings` says why. */
  readonly parse: Entry;
  #findings: Finding[] | undefined;
  /** Present if the names in a record may not be the keys of its copy. */
  readonly #names: (() => Names) | undefined;
  #plan!: Plan;
  #planner!: Planner;
  #root!: Slot;
  #readers!: Readers;
  #rootLink!: Link;
  #generator: ParserGenerator | undefined;

  constructor(readonly guard: AnyGuard, readonly input: Input) {
    const { from } = input;
    this.#names = from === "form" || from === "headers"
      ? later(() => namesOf(guard, from))
      : undefined;
    this.#startPlan();
    this.parse = this.#generate()?.start() ??
      ((x, max) => this.#walk(x, max, this.#rootLink.read));
  }

  takeFindings(): Finding[] {
    const findings = this.#findings!;
    this.#findings = undefined;
    return findings;
  }

  /** Whether each `is.Lazy` that generated code has asked for was ready. */
  isComplete(): boolean {
    return this.#generator?.isComplete() ?? true;
  }

  #startPlan(): void {
    this.#plan = new Plan();
    this.#planner = this.#plan.plannerFor(this.input);
    this.#root = this.#planner.slotOf(this.guard);
    this.#generator = undefined;
    this.#readers = newReaders((node, readers) =>
      this.#generate()?.readerOf(node, readers)
    );
    this.#rootLink = this.#readers.plainLinkTo(this.#root);
  }

  /** The generator of code, once a compiled guard has been met. */
  #generate(): ParserGenerator | undefined {
    const names = this.#names;
    return this.#generator ??= this.#plan.compiler?.newParserGenerator({
      root: this.#root,
      readers: this.#readers,
      plainReaders: newReaders(),
      walk: (x, max, read, progress) => this.#walk(x, max, read, progress),
      ignoresCase: this.input.from === "headers",
      isPath: names && ((name) => hasParts(name, names())),
    });
  }

  #walk(
    given: unknown,
    max: number,
    read: Reader,
    progress?: unknown[],
  ): unknown {
    const x = this.#names ? withNamesRead(given, this.#names()) : given;
    const value = this.#try(x, max, true, read, progress);
    if (this.#plan.combinations > MAX_COMBINATIONS) this.#startPlan();
    return value;
  }

  #try(
    x: unknown,
    max: number,
    assumesTree: boolean,
    read: Reader,
    progress?: unknown[],
  ): unknown {
    const walk = new Walk(max, this.input.nullIsAbsent, assumesTree);
    try {
      const result = read(x, walk, progress);
      if (isRefused(result)) return this.#refuse(walk.refusal, walk, max);
      const { guard } = this, value = presentOf(result);
      const isUnproved = walk.isUnproved || walk.hasShared && walk.hasLent;
      if (!isUnproved || passesOnTrust(guard, value)) return value;
      this.#findings = findingsOf({ guard, value }, max);
      return REFUSED;
    } catch (error) {
      const isCutShort = isStackEnd(error, walk.levels?.depth ?? 0);
      if (error !== CYCLE && !isCutShort) throw error;
      // The stack may have ended in a cycle, which only careful readers close.
      if (!isCutShort || walk.assumesTree && walk.levels!.hasCycle({})) {
        const { read } = this.#readers.careful.plainLinkTo(this.#root);
        return this.#try(x, max, false, read);
      }
      return this.#refuse(new Refusal(x).addFault(tooDeepFault()), walk, 1);
    }
  }

  #refuse(refusal: Refusal, walk: Walk, max: number): typeof REFUSED {
    walk.isBlaming = true;
    walk.assumesTree = false;
    const root = refusal.visit(
      this.#root.guard,
      undefined,
      this.#planner.addCause,
    );
    this.#findings = findingsOf(root, max);
    return REFUSED;
  }
}
