import type { Check } from "../guard/description.ts";
import { obtain } from "../guard/obtain.ts";
import { misreads, unreadable } from "../reflect/unreadable.ts";

/**
 * A check that enters more values than this is worth remembering. Less would
 * slow every tree, and more would let more work be done twice.
 */
export const COSTLY = 64;

/** What is known of one value under one check. */
interface Entry {
  table: Map<unknown, Entry>;
  value: unknown;
  /** `undefined` while the value is still being checked. */
  ok: boolean | undefined;
  /** The outermost check in which it was opened. */
  round: number;
  /** A cycle has led back here. */
  assumed: boolean;
  /** The count of misreads when it was opened; once it is closed, how many it had. */
  misreads: number;
  /** Where the passes that came after it start. */
  firstPass: number;
}

/** The verdicts of a careful run. */
export class Memory {
  readonly #tables = new Map<Check, Map<unknown, Entry>>();
  /** Oldest first, in case some must be taken back. */
  readonly #passes: Entry[] = [];
  readonly #keepsAll: boolean;
  #round = 0;

  constructor(keepsAll: boolean) {
    this.#keepsAll = keepsAll;
  }

  /** Starts an outermost check. Where the stack ended in an earlier one, an entry may have been left open. */
  nextRound(): void {
    this.#round++;
  }

  /** The verdict on `x`, if there is one; `onCycle` if it is being worked out. */
  recall(check: Check, x: unknown, onCycle: boolean): boolean | undefined {
    const entry = this.#tables.get(check)?.get(x);
    if (!entry) return undefined;
    if (entry.ok === undefined) {
      if (entry.round !== this.#round) return undefined;
      entry.assumed = true;
      return onCycle;
    }
    return entry.ok || entry.misreads > 0 && unreadable();
  }

  open(check: Check, value: unknown): Entry {
    const table = obtain(this.#tables, check, () => new Map());
    const entry = {
      table,
      value,
      ok: undefined,
      round: this.#round,
      assumed: false,
      misreads: misreads.count,
      firstPass: this.#passes.length,
    };
    table.set(value, entry);
    return entry;
  }

  /** Ends an entry with its verdict, or with none if the check was cut short. */
  close(entry: Entry, ok: boolean | undefined, isCostly: boolean): void {
    if (!ok && entry.assumed) {
      // What passed since may have passed only because this value was taken to.
      for (const { table, value } of this.#passes.splice(entry.firstPass)) {
        table.delete(value);
      }
    }
    if (ok === undefined || ok && !isCostly && !this.#keepsAll) {
      entry.table.delete(entry.value);
      return;
    }
    entry.ok = ok;
    entry.misreads = misreads.count - entry.misreads;
    if (ok) this.#passes.push(entry);
  }
}
