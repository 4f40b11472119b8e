import type { Node } from "./plan.ts";
import type { Reader, Readers } from "./reader.ts";
import type { Slot } from "./slot.ts";

/** Parses a whole input. It gives the finished value, or what says why there is none. */
export type Entry = (
  x: unknown,
  maxIssues: number,
  made?: unknown[],
) => unknown;

/** What `parse` asks of a compiled guard, for one plan. Each gives nothing if no code would help, or the runtime refuses it. */
export interface ParserGenerator {
  readerOf(node: Node, readers: Readers): Reader | undefined;
  /**
   * An entry that reads a good value without a walk, and leaves any other to
   * `otherwise`. So it does a record with a name that `mustBeRead`, as the name
   * `a.b` in a form must.
   */
  entryOf(
    root: Slot,
    otherwise: Entry,
    mustBeRead?: (name: string) => boolean,
  ): Entry | undefined;
  /** Writes the readers that good values need, and says whether every `is.Lazy` was ready. */
  prepare(root: Slot, readers: Readers): boolean;
}

/** It is given readers with no generated code. */
export type NewParserGenerator = (plain: Readers) => ParserGenerator;
