import type { Joiner } from "../guard/joint.ts";
import { need } from "../guard/need.ts";
import type { AnyGuard } from "../types/predicate.ts";
import type { Node } from "./plan.ts";
import type { Edit } from "./refusal.ts";
import type { Slot } from "./slot.ts";

/**
 * Where text comes from: anywhere, a form or a query, environment variables, or
 * headers.
 *
 * ```ts
 * import type { Source } from "@proven/is/parse";
 *
 * const from: Source = "form";
 * ```
 */
export type Source = "text" | "form" | "env" | "headers";

const SOURCES: readonly unknown[] = ["text", "form", "env", "headers"];

/** Checks the option `from` that the function `name` was given. */
export function needSource(name: string, from: unknown): void {
  need(
    from === undefined || SOURCES.includes(from),
    name,
    'from to be "text", "form", "env", "headers" or absent',
  );
}

/** What is known of the input that a plan is for. */
export interface Input {
  /** Present if strings may stand for other values. */
  from?: Source | undefined;
  /** `null` stands for an absent key, as a model in strict mode writes it. */
  nullIsAbsent?: boolean | undefined;
  /** Nothing is converted, though defaults are filled in. */
  isFinished?: boolean | undefined;
  /** With `isFinished`, an `as.Mapped` or an `as.Catch` still makes the value of a key that is left out. */
  isDefault?: boolean;
  /** With `isFinished`, an `as.Mapped` stands for its source. */
  isUnmapped?: boolean;
  /** With `track`, the input is what the function of an `as.From` has returned. */
  isResult?: boolean;
  /** Present within an `as.From` that must know the copies made. It gives the node that notes those of `guard`. */
  track?: ((node: Node, guard: AnyGuard, planner: Planner) => Node) | undefined;
}

/** A value that has been parsed already. */
export const FINISHED: Input = { isFinished: true };

/** The input that a default or a fallback is. */
export const DEFAULT: Input = { isFinished: true, isDefault: true };

/** Lowers guards to nodes for one kind of input. It makes each node once, since a walk knows a cycle by node and value. */
export interface Planner extends Input {
  /** The planner for another kind of input within the same plan. It keeps `track`. */
  for(input: Input): Planner;
  nodeOf(guard: AnyGuard): Node;
  /** Only a field can be absent where it cannot be `undefined`. */
  slotOf(guard: AnyGuard, isField?: boolean): Slot;
  /** The node of a value that must pass all of some conjuncts. */
  nodeOfAll(
    conjuncts: readonly AnyGuard[],
    joiner: Joiner,
    isCombination?: boolean,
  ): Node;
  /** Whether a list may be sent for `guard`. */
  mayTakeList(guard: AnyGuard): boolean;
  /** For a source of text, makes an issue say why a text was not converted. */
  addCause: Edit | undefined;
}
