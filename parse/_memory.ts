import { obtain } from "../_core/guard/obtain.ts";
import { MAX_DEPTH } from "../_core/recursion/run.ts";
import { type Refusal, REFUSED } from "./_refusal.ts";
import type { Reader, Tally, Walk } from "./_walk.ts";

/** What one reader has made, or is making, of one object. */
export interface Memo {
  table: Map<unknown, Memo>;
  x: unknown;
  value: unknown;
  /** Absent until it is finished. */
  tally?: Tally;
  refusal?: Refusal;
  room: number;
  depth: number;
  /** The tally of the memo around it. */
  outer: Tally;
  /** Whether a cycle has led back to it. */
  isAssumed?: boolean;
  /** Where the passes that came after it start. */
  firstPass: number;
}

/** The memos of one walk. They close cycles, keep shared values shared, and spare a union's members each other's work. */
export class Memory {
  readonly #tables = new Map<Reader, Map<unknown, Memo>>();
  /** Oldest first, in case some must be taken back. */
  readonly #passes: Memo[] = [];

  constructor(readonly walk: Walk) {}

  /** What `reader` gives for `x`, or `undefined` if it has yet to read that. */
  recall(reader: Reader, x: unknown): unknown {
    const { walk } = this, known = this.#tables.get(reader)?.get(x);
    // A trial has stopped at the first fault.
    if (!known || known.refusal && known.room < walk.room) return undefined;
    // What passed higher up may be too deep down here.
    if (walk.deepest + walk.depth - known.depth > MAX_DEPTH) {
      walk.isUnproved = true;
    }
    if (known.tally) walk.tally.add(known.tally);
    else {
      known.isAssumed = true;
      walk.tally.cycles++;
    }
    return known.refusal ? walk.refuse(known.refusal) : known.value;
  }

  /** Starts a memo. Until it ends, a cycle back to `x` gets `copy`, if there is one. */
  begin(reader: Reader, x: unknown, copy?: object): Memo {
    const table = obtain(this.#tables, reader, () => new Map());
    const { room, depth } = this.walk, firstPass = this.#passes.length;
    const memo = {
      table,
      x,
      value: copy,
      room,
      depth,
      outer: this.walk.branch(),
      firstPass,
    };
    if (copy) table.set(x, memo);
    return memo;
  }

  /** Ends a memo with what its reader gives, and returns that. */
  end(memo: Memo, value: unknown): unknown {
    const { walk } = this;
    memo.value = value;
    memo.tally = walk.tally;
    (walk.tally = memo.outer).add(memo.tally);
    if (value !== REFUSED) this.#passes.push(memo);
    else {
      memo.refusal = walk.refusal;
      // What passed since may hold the copy that has now failed.
      const stale = memo.isAssumed ? this.#passes.splice(memo.firstPass) : [];
      for (const { table, x } of stale) table.delete(x);
    }
    memo.table.set(memo.x, memo);
    return value;
  }
}
