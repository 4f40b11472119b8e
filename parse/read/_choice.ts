import type { Changes } from "../../_core/plan/changes.ts";
import type { Bag } from "../../_core/plan/parts.ts";
import { REFUSED } from "../../_core/plan/reader.ts";
import { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { ambiguitiesOf } from "./_ambiguity.ts";
import { judgeOf } from "./_leaf.ts";

/** What one member of a union has made of a value. */
export interface Draft {
  member: AnyGuard;
  value: unknown;
  changes: Changes;
  /** Its tests wait for a cycle to close, and the input itself fails them. */
  isDoubtful: boolean;
}

/** How many of the keys of the value a draft has kept. */
function keptCount({ value }: Draft, { x, walk }: Choice): number {
  if (value === x) return Number.MAX_SAFE_INTEGER;
  if (!canHaveFields(value)) return 0;
  return attempt(
    (x) =>
      Reflect.ownKeys(value).filter((key) =>
        key in x && !(walk.nullIsAbsent && x[key] === null)
      ).length,
    x as Bag,
  ) || 0;
}

/** Positive if `a` keeps more of the value than `b`: of its own keys, or else of those further inside. */
function leadOf(a: Draft, b: Draft, choice: Choice): number {
  return keptCount(a, choice) - keptCount(b, choice) ||
    b.changes.drops - a.changes.drops;
}

/** The trial of a union's members on one value. Its caller reads each member, which spares the stack a call. */
export class Choice {
  readonly drafts: Draft[] = [];
  /** The member that is being tried, or was tried last. */
  last: AnyGuard | undefined;
  /** The member whose conversion has found no value, as in a blank, and its refusal. */
  absence: { member: AnyGuard; refusal: Refusal } | undefined;
  #tried = 0;
  #isSettled = false;
  readonly #outer: Pick<Walk, "room" | "changes" | "isWeighing">;
  readonly #cutoffs: number;

  constructor(
    readonly x: unknown,
    readonly candidates: readonly AnyGuard[],
    readonly walk: Walk,
    readonly isOrdered: boolean,
  ) {
    this.#cutoffs = walk.levels?.cutoffs ?? 0;
    this.#outer = {
      room: walk.startTrial(),
      changes: walk.branch(),
      isWeighing: walk.isWeighing,
    };
    walk.isWeighing = true;
  }

  /** Moves to the next member, unless the choice is made. */
  next(): boolean {
    if (this.#isSettled || this.#tried === this.candidates.length) return false;
    this.last = this.candidates[this.#tried++];
    return true;
  }

  /** Takes what the reader of that member has given. */
  add(value: unknown): void {
    const { walk } = this, member = this.last!, changes = walk.branch();
    // As for the guard, a value that is too deep for one member is not tried on the next.
    if (value === REFUSED) {
      this.#isSettled = walk.refusal.isTooDeep;
      if (walk.refusal.isAbsent) {
        this.absence ??= { member, refusal: walk.refusal };
      }
    } else {
      const isDoubtful = changes.cycles > 0 &&
        judgeOf(member)(this.x, walk) === REFUSED;
      this.drafts.push({ member, value, changes, isDoubtful });
      // None can do better, or each level above the depth limit would go down to it again.
      this.#isSettled = this.isOrdered && !isDoubtful ||
        !changes.drops && !changes.edits && !changes.cycles ||
        (walk.levels?.cutoffs ?? 0) > this.#cutoffs;
    }
  }

  /** Ends the trial, and gives the first of the drafts that rank highest. */
  end(rank: typeof truest = truest): Draft | undefined {
    const { room, changes, isWeighing } = this.#outer, { walk } = this;
    walk.room = room;
    walk.changes = changes;
    walk.isWeighing = isWeighing;
    let best: Draft | undefined;
    for (const draft of this.drafts) {
      if (!best || rank(draft, best, this) > 0) best = draft;
    }
    return best;
  }

  /** The value of `best`, unless a draft that keeps as much has read a text in another way. */
  take(best: Draft, readsText: boolean): unknown {
    const { x, walk } = this;
    walk.changes.add(best.changes);
    for (const rival of readsText && best.changes.edits ? this.drafts : []) {
      if (leadOf(best, rival, this)) continue;
      const refusal = new Refusal(x);
      for (
        const fault of ambiguitiesOf(
          x,
          best,
          rival.value,
          walk.compared ??= new Map(),
        )
      ) {
        if (walk.isFull(refusal.addFault(fault))) break;
      }
      if (refusal.count) return walk.refuse(refusal);
    }
    return best.value;
  }
}

/** Ranks by the keys kept, then by the fewest edits. A result is its own truest draft, so a second parse changes nothing. */
function truest(a: Draft, b: Draft, choice: Choice): number {
  return +b.isDoubtful - +a.isDoubtful || leadOf(a, b, choice) ||
    leastEdited(a, b);
}

export function leastEdited(a: Draft, b: Draft): number {
  return b.changes.edits - a.changes.edits;
}
