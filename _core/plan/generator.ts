import type { Node } from "./plan.ts";
import type { Reader, Readers } from "./reader.ts";
import type { Slot } from "./slot.ts";

/** Parses a whole input. It gives the finished value, or `REFUSED`. */
export type Entry = (x: unknown, maxIssues: number) => unknown;

/** What generated code needs of the parser that it is written for. */
export interface Host {
  root: Slot;
  readers: Readers;
  /** The same with no generated code, in their parts either. */
  plainReaders: Readers;
  /** Parses a whole input by `read`, in a new walk. */
  walk(
    x: unknown,
    maxIssues: number,
    read: Reader,
    progress?: unknown[],
  ): unknown;
  /** Whether names have no case, as those of headers have none. */
  ignoresCase: boolean;
  /** Present for a form. It says whether a name leads into an object or a list, as `a.b` does. */
  isPath: ((name: string) => boolean) | undefined;
}

/** What `parse` asks of a compiled guard, for one plan. Each gives nothing if no code would help, or the runtime refuses it. */
export interface ParserGenerator {
  readerOf(node: Node, readers: Readers): Reader | undefined;
  /** Writes the readers of the whole plan, and gives an entry that reads a good value without a walk. */
  start(): Entry | undefined;
  /** Whether every `is.Lazy` was ready for that. */
  isComplete(): boolean;
}

export type NewParserGenerator = (host: Host) => ParserGenerator;
