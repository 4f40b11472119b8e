import type { Markers } from "../_core/code/reader_plan.ts";
import type { KeyLister } from "../_core/guard/description.ts";
import { ListMap } from "../_core/guard/list_map.ts";
import type { Run } from "../_core/recursion/run.ts";
import { newKeyLister } from "../_core/reflect/keys.ts";
import { isObjectLike } from "../_core/reflect/objects.ts";
import { unreadable } from "../_core/reflect/unreadable.ts";
import { type Memo, Memory } from "./_memory.ts";
import { type Refusal, REFUSED, UNREAD } from "./_refusal.ts";

/** Checks `x` and gives its finished copy, or `REFUSED` with the reason in `walk.refusal`. */
export type Reader = (x: unknown, walk: Walk) => unknown;

/** Stands for the value of a key that is not there. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol("absent");

/** A value that was read, for a place that has no key to leave out. */
export function presentOf(value: unknown): unknown {
  return value === ABSENT ? undefined : value;
}

/** Refuses a part whose getter has thrown. */
export function refuseUnread(walk: Walk): typeof REFUSED {
  unreadable();
  return walk.refuse(UNREAD);
}

export const MARKERS: Markers = { REFUSED, ABSENT };

/** Shared values count once for each path to them, which must not overflow a sum. */
const MAX_COUNT = 1_000_000;

/** How a copy differs from its value, by which a union chooses. */
export class Tally {
  /** The keys that were left behind. They are counted only where a union may ask. */
  drops = 0;
  /** The texts converted and the defaults filled in. */
  edits = 0;
  /** The references to a copy that was not finished yet. */
  cycles = 0;

  add({ drops, edits, cycles }: Tally): void {
    this.drops += Math.min(drops, MAX_COUNT);
    this.edits += Math.min(edits, MAX_COUNT);
    this.cycles += Math.min(cycles, MAX_COUNT);
  }
}

/** The state of one call of `parse`. */
export class Walk {
  /** How many faults a container collects before it stops. */
  room = 1;
  /** Why the last reader gave `REFUSED`. */
  refusal!: Refusal;
  tally: Tally = new Tally();
  /** Whether a union may compare the copy that is being made with another. */
  isWeighing = false;
  /** Whether a refused value is being read again, to word its faults. */
  isBlaming = false;
  /** Whether some check had to be left until the whole result is there. */
  isUnproved = false;
  /** The levels of `is.Lazy` that are open, and the value of the innermost. */
  depth = 0;
  innermost: unknown;
  /** The most levels that have been open. */
  deepest = 0;
  /** How often the depth limit was met. */
  cutoffs = 0;
  /** The verdicts of recursive guards that make no copy, such as `is.JsonValue`. */
  run: Run | undefined;

  /** The makers of the defaults that are being filled in. */
  filling: Set<unknown> | undefined;

  /** For each copy, those of other members of a union that it has been compared with. */
  compared: Map<unknown, Set<unknown>> | undefined;

  #memory: Memory | undefined;
  #listKeys: KeyLister | undefined;
  #answers: ListMap<{ value?: unknown; answer?: unknown }> | undefined;

  /** With `nullIsAbsent`, a key whose value is `null` counts as none. */
  constructor(readonly nullIsAbsent?: boolean) {}

  /**
   * Whether nothing was refused, and nothing is kept that could bear on another
   * value. Counts are only compared with earlier ones, and `filling` ends empty.
   */
  isBlank(): boolean {
    return this.refusal === undefined && this.#memory === undefined &&
      this.#answers === undefined && this.#listKeys === undefined &&
      this.run === undefined && this.compared === undefined &&
      this.deepest === 0 && !this.isUnproved;
  }

  /** Lists no wide object's keys twice. */
  get listKeys(): KeyLister {
    return this.#listKeys ??= newKeyLister();
  }

  get memory(): Memory {
    return this.#memory ??= new Memory(this);
  }

  /** Runs `read` with no memos of the walk so far, and leaves it none. */
  apart(read: Reader, x: unknown): unknown {
    const outer = this.#memory;
    this.#memory = undefined;
    const value = read(x, this);
    this.#memory = outer;
    return value;
  }

  /** What `reader` has made of `x` for another member of a union around it, if anything. */
  recallShared(reader: Reader, x: unknown): unknown {
    return this.isWeighing && this.memory.recall(reader, x);
  }

  /** Starts a reading that such a member may recall. */
  beginShared(reader: Reader, x: unknown): Memo | false {
    return this.isWeighing && isObjectLike(x) && this.memory.begin(reader, x);
  }

  /** Whether a container that has these faults is to read no further. */
  isFull(refusal: Refusal | undefined): boolean {
    return refusal !== undefined && refusal.count >= this.room;
  }

  /** Whether the copy made since the tally had so many `cycles` can be judged now. If not, the whole result is, at the end. */
  isFinished(cycles: number): boolean {
    if (this.tally.cycles > cycles) this.isUnproved = true;
    return this.tally.cycles === cycles;
  }

  /** Has what is read next stop at its first fault, and gives the `room` to put back. */
  startTrial(): number {
    const { room } = this;
    this.room = 1;
    return room;
  }

  refuse(refusal: Refusal): typeof REFUSED {
    this.refusal = refusal;
    return REFUSED;
  }

  /** Starts a tally of its own for what is read next, and returns the one so far. */
  branch(): Tally {
    const outer = this.tally;
    this.tally = new Tally();
    return outer;
  }

  /** Calls the user's code at `site` on a `value` that was made of `given`, unless it has answered already. */
  once<T>(
    site: unknown[],
    callback: (x: unknown) => T,
    value: unknown,
    given: unknown,
  ): T {
    // Only what is read in a trial may be read again.
    if (this.room > 1 && !this.isBlaming) return callback(value);
    const known = (this.#answers ??= new ListMap()).obtain([
      ...site,
      isObjectLike(value) ? given : value,
    ], () => ({}));
    // An answer for another copy of `given` will do for a message, but proves nothing.
    if (
      !("answer" in known && (this.isBlaming || Object.is(known.value, value)))
    ) {
      known.answer = callback(value);
      known.value = value;
    }
    return known.answer as T;
  }
}
