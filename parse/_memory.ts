import { obtain } from "../_core/guard/obtain.ts";
import { type Refusal, REFUSED } from "./_refusal.ts";
import type { Reader, Tally, Walk } from "./_walk.ts";

/** What one reader has made, or is making, of one object. */
export interface Reading {
  table: Map<unknown, Reading>;
  x: unknown;
  value: unknown;
  /** Absent until it is finished. */
  tally?: Tally;
  refusal?: Refusal;
  room: number;
  /** The tally of the reading around it. */
  outer: Tally;
  /** Whether a cycle has led back to it. */
  isAssumed?: boolean;
  /** Where the passes that came after it start. */
  firstPass: number;
}

/** The readings of one walk. They close cycles, keep shared values shared, and spare a union's members each other's work. */
export class Memory {
  readonly #tables = new Map<Reader, Map<unknown, Reading>>();
  /** Oldest first, in case some must be taken back. */
  readonly #passes: Reading[] = [];

  constructor(readonly walk: Walk) {}

  /** What `reader` gives for `x`, or `undefined` if it has yet to read that. */
  recall(reader: Reader, x: unknown): unknown {
    const { walk } = this, known = this.#tables.get(reader)?.get(x);
    // A trial has stopped at the first fault.
    if (!known || known.refusal && known.room < walk.room) return undefined;
    if (known.tally) walk.tally.add(known.tally);
    else {
      known.isAssumed = true;
      walk.tally.cycles++;
    }
    return known.refusal ? walk.refuse(known.refusal) : known.value;
  }

  /** Starts a reading. Until it ends, a cycle back to `x` gets `copy`, if there is one. */
  begin(reader: Reader, x: unknown, copy?: object): Reading {
    const table = obtain(this.#tables, reader, () => new Map());
    const { room } = this.walk, firstPass = this.#passes.length;
    const reading = {
      table,
      x,
      value: copy,
      room,
      outer: this.walk.branch(),
      firstPass,
    };
    if (copy) table.set(x, reading);
    return reading;
  }

  /** Ends a reading with what its reader gives, and returns that. */
  end(reading: Reading, value: unknown): unknown {
    const { walk } = this;
    reading.value = value;
    reading.tally = walk.tally;
    (walk.tally = reading.outer).add(reading.tally);
    if (value !== REFUSED) this.#passes.push(reading);
    else {
      reading.refusal = walk.refusal;
      // What passed since may hold the copy that has now failed.
      const stale = reading.isAssumed
        ? this.#passes.splice(reading.firstPass)
        : [];
      for (const { table, x } of stale) table.delete(x);
    }
    reading.table.set(reading.x, reading);
    return value;
  }
}
