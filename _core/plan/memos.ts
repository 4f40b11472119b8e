import { obtain } from "../guard/obtain.ts";
import { MAX_DEPTH } from "../recursion/run.ts";
import type { Changes } from "./changes.ts";
import { CYCLE } from "./levels.ts";
import type { Node } from "./plan.ts";
import { REFUSED } from "./reader.ts";
import type { Refusal } from "./refusal.ts";
import type { Walk } from "./walk.ts";

/** What has been made, or is being made, of one object by one node. */
export interface Memo {
  table: Map<unknown, Memo>;
  x: unknown;
  value: unknown;
  /** Absent until it is finished. */
  changes?: Changes;
  refusal?: Refusal;
  room: number;
  depth: number;
  /** The changes of the memo around it. */
  outer: Changes;
  /** Whether a cycle has led back to it. */
  isAssumed?: boolean;
  /** Where the passes that came after it start. */
  firstPass: number;
}

/** What careful readers remember. It closes cycles, bounds the work on shared values, and spares a union's members each other's work. */
export class Memos {
  readonly #tables = new Map<Node, Map<unknown, Memo>>();
  /** Oldest first, in case some must be taken back. */
  readonly #passes: Memo[] = [];

  constructor(readonly walk: Walk) {}

  /** What `node` gives for `x`, or `undefined` if it has yet to read that. */
  recall(node: Node, x: unknown): unknown {
    const { walk } = this, known = this.#tables.get(node)?.get(x);
    // A trial has stopped at the first fault.
    if (!known || known.refusal && known.room < walk.room) return undefined;
    // What passed higher up may be too deep down here.
    const { deepest, depth } = walk.openLevels();
    if (deepest + depth - known.depth > MAX_DEPTH) walk.isUnproved = true;
    walk.hasShared = true;
    if (known.changes) walk.changes.add(known.changes);
    else {
      if (walk.assumesTree) throw CYCLE;
      known.isAssumed = true;
      walk.changes.cycles++;
    }
    return known.refusal ? walk.refuse(known.refusal) : known.value;
  }

  /** Starts a memo. Until it ends, a cycle back to `x` gets `copy`, if there is one. */
  begin(node: Node, x: unknown, copy?: object): Memo {
    const { walk } = this, table = obtain(this.#tables, node, () => new Map());
    const memo = {
      table,
      x,
      value: copy,
      room: walk.room,
      depth: walk.openLevels().depth,
      outer: walk.branch(),
      firstPass: this.#passes.length,
    };
    if (copy) table.set(x, memo);
    return memo;
  }

  /** Ends a memo with what its reader gives, and returns that. */
  end(memo: Memo, value: unknown): unknown {
    const { walk } = this;
    memo.value = value;
    memo.changes = walk.changes;
    (walk.changes = memo.outer).add(memo.changes);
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
