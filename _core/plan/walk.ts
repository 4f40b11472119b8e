import type { Step } from "../explain/step.ts";
import type { KeyLister } from "../guard/description.ts";
import { ListMap } from "../guard/list_map.ts";
import type { Run } from "../recursion/run.ts";
import { tooDeepFault } from "../recursion/too_deep.ts";
import { newKeyLister } from "../reflect/keys.ts";
import { isObjectLike } from "../reflect/objects.ts";
import { unreadable } from "../reflect/unreadable.ts";
import type { AnyGuard } from "../types/predicate.ts";
import { Changes } from "./changes.ts";
import { Levels } from "./levels.ts";
import type { Mapping } from "./mapping.ts";
import { Memos } from "./memos.ts";
import { type Reader, REFUSED } from "./reader.ts";
import { type Edit, Refusal, UNREAD } from "./refusal.ts";

/** The state of one call of `parse`. */
export class Walk {
  /** Why the last reader gave `REFUSED`. */
  refusal!: Refusal;
  changes: Changes = new Changes();
  /** Whether a union may compare the copy that is being made with another. */
  isWeighing = false;
  /** Whether a refused value is being read again, to word its faults. */
  isBlaming = false;
  /** Whether some check had to be left until the whole result is there. */
  isUnproved = false;
  /** Whether one copy stands in two places, and whether a user's function has got a copy that may. If both, it may have changed the result. */
  hasShared = false;
  hasLent = false;
  /** The verdicts of recursive guards that make no copy, such as `is.JsonValue`. */
  run: Run | undefined;
  /** The makers of the defaults that are being filled in. */
  filling: Set<unknown> | undefined;
  /** For each copy, those of other members of a union that it has been compared with. */
  compared: Map<unknown, Set<unknown>> | undefined;
  /** How many sources are being read whose copies are noted. */
  sources = 0;
  /** What each `as.Mapped` has made in a trial, the newest first. */
  mapped: Mapping | undefined;
  /** Present once a level of recursion has been entered. */
  levels: Levels | undefined;

  #memos: Memos | undefined;
  #listKeys: KeyLister | undefined;
  #answers: ListMap<{ value?: unknown; answer?: unknown }> | undefined;

  /**
   * @param room How many faults a container collects before it stops.
   * @param nullIsAbsent Whether a key whose value is `null` counts as none.
   * @param assumesTree Whether the walk must start again if it meets a cycle.
   */
  constructor(
    public room: number,
    readonly nullIsAbsent: boolean | undefined,
    public assumesTree: boolean,
  ) {}

  /** Lists no wide object's keys twice. */
  get listKeys(): KeyLister {
    return this.#listKeys ??= newKeyLister();
  }

  get memos(): Memos {
    return this.#memos ??= new Memos(this);
  }

  /** The levels, which are made on first use. */
  openLevels(): Levels {
    return this.levels ??= new Levels();
  }

  /** Runs `read` with no memos of the walk so far, and leaves it none. */
  apart(read: Reader, x: unknown): unknown {
    const outer = this.#memos;
    this.#memos = undefined;
    const value = read(x, this);
    this.#memos = outer;
    return value;
  }

  /** Runs `read` on what has been read in a trial, for its faults alone. No callback runs twice. */
  again<T>(room: number, read: () => T): T {
    const { isBlaming, assumesTree, refusal, changes, room: outer } = this;
    Object.assign(this, { isBlaming: true, assumesTree: false, room }).branch();
    const result = read();
    Object.assign(this, {
      isBlaming,
      assumesTree,
      refusal,
      changes,
      room: outer,
    });
    return result;
  }

  /** Whether a container that has these faults is to read no further. */
  isFull(refusal: Refusal | undefined): boolean {
    return refusal !== undefined && refusal.count >= this.room;
  }

  /** Whether the copy made since there were so many `cycles` can be judged now. If not, the whole result is, at the end. */
  isFinished(cycles: number): boolean {
    if (this.changes.cycles > cycles) this.isUnproved = true;
    return this.changes.cycles === cycles;
  }

  /** Has what is read next stop at its first fault, and gives the `room` to put back. */
  startTrial(): number {
    const { room } = this;
    this.room = 1;
    return room;
  }

  /** Counts the changes of what is read next by themselves, and returns those so far. */
  branch(): Changes {
    const outer = this.changes;
    this.changes = new Changes();
    return outer;
  }

  refuse(refusal: Refusal): typeof REFUSED {
    this.refusal = refusal;
    return REFUSED;
  }

  /** Refuses `x` for `fault`, or without one by the guard's own issue. */
  refuseValue(x: unknown, fault?: Step): typeof REFUSED {
    return this.refuseFor(x, fault ? [fault] : []);
  }

  refuseFor(x: unknown, faults: readonly Step[]): typeof REFUSED {
    const refusal = new Refusal(x);
    for (const fault of faults) refusal.addFault(fault);
    return this.refuse(refusal);
  }

  /** Refuses `x` because `inner`, which the guard wraps, has just done so. */
  refuseAs(inner: AnyGuard, x: unknown, edit?: Edit): typeof REFUSED {
    const refusal = new Refusal(x).addPart(
      this.refusal,
      inner,
      undefined,
      edit,
    );
    refusal.inner = this.refusal;
    refusal.isAbsent = this.refusal.isAbsent;
    refusal.isUndefined = this.refusal.isUndefined;
    return this.refuse(refusal);
  }

  /** Refuses a value whose making would need itself. */
  refuseEndless(x: unknown): typeof REFUSED {
    this.openLevels().loops++;
    return this.refuseValue(x, tooDeepFault());
  }

  /** Refuses a part whose getter has thrown. */
  refuseUnread(): typeof REFUSED {
    unreadable();
    return this.refuse(UNREAD);
  }

  /** Calls the user's code at `site` on a `value` that was made of `given`, unless it has answered already. */
  once<T>(
    site: unknown[],
    callback: (x: unknown) => T,
    value: unknown,
    given: unknown,
  ): T {
    // Only what is read in a trial, which has room for one fault, may be read again.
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
