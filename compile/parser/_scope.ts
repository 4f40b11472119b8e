import type { Program } from "../../_core/code/program.ts";
import type { Node } from "../../_core/plan/plan.ts";
import type { Readers } from "../../_core/plan/reader.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import type { Survey } from "./_survey.ts";

/** What all generated functions of one plan are written with. */
export interface Tools {
  readers: Readers;
  /** What the plain readers make of one value, in a slot that calls none of the user's code. It may be `REFUSED` for a good one. */
  sample(slot: Slot, x: unknown): unknown;
  survey: Survey;
}

/** The body of one function, as it is being written. */
export interface Scope extends Tools {
  program: Program;
  /** An expression for `value`. */
  constant(value: unknown): string;
  /** The name of a variable or label that is not in use yet. */
  newName(): string;
  /** The statement by which straight code gives up. */
  giveUp: string;
  /** Straight code that turns the variable `v` into its finished copy by `node`, or gives up. */
  straight(node: Node, v: string): string;
}

/** The body of a reader, whose parameters are `x` and `walk`. */
export interface ReaderScope extends Scope {
  /** An expression for the reader of another node. */
  readerOf(node: Node): string;
  /** A statement that leaves the value to the plain reader, with an expression for its `progress`. */
  handOver(progress?: string): string;
}

/** Statements that run `straight` code and go on after it, or else run `otherwise`. A getter may throw. */
export function attempting(straight: string, otherwise: string): string {
  return `good: {\nattempt: try {\n${straight}\nbreak good;\n} catch {}\n${otherwise}\n}`;
}

/** The `giveUp` of the code that is given to `attempting`. */
export const LEAVE_ATTEMPT = "break attempt;";

export function isObjectCode(v: string): string {
  return `(typeof ${v} === "object" && ${v} !== null)`;
}

/** Whether `v` is the symbol `marker`. Engines test a type far quicker than they compare values of any type. */
export function isMarkerCode(scope: Scope, v: string, marker: symbol): string {
  return `(typeof ${v} === "symbol" && ${v} === ${scope.constant(marker)})`;
}
