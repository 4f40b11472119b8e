import type { KeyLister } from "../_core/guard/description.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { partOf } from "../_core/guard/part.ts";
import type { Run } from "../_core/recursion/run.ts";
import { newKeyLister } from "../_core/reflect/keys.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { mayBeAbsent } from "../as/_optionality.ts";

/**
 * Makes the finished value from `x`, which is `ABSENT` for a missing key. What it cannot make sense of it hands on,
 * for the guard to refuse. That of a recursive guard may give `PENDING`.
 */
export type Reader = (x: unknown, pass: Pass) => unknown;

/** What a reader gives for a value that counts as not given. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol("absent");

/** What a reader gives once it has left its walk to the pass. */
export const PENDING: unique symbol = /* @__PURE__ */ Symbol("pending");

/** The reading of one value. Where a part is `PENDING` it yields, and is resumed with that part. */
export type Walk = Generator<void, unknown, unknown>;

/** More walks within each other than any value needs that a guard can take. A getter can nest without end. */
const MAX_WALKS = 50_000;

/** Shared values count once for each path to them, which must not overflow a sum. */
const MAX_COUNT = 1_000_000;

/** What has happened in some stretch of reading. */
export interface Tally {
  /** The parts that have failed, whatever the guard may say of what was made of them. */
  failures: number;
  /** How often a value that was not finished yet was met again. */
  cycles: number;
  /** The keys that were left behind. */
  drops: number;
  /** The texts converted and the defaults filled in. */
  edits: number;
}

function newTally(): Tally {
  return { failures: 0, cycles: 0, drops: 0, edits: 0 };
}

/** What one reader has made of one object. */
interface Made {
  value: unknown;
  /** Absent until it is finished. */
  tally?: Tally;
}

/** The state of one call of `parse`. */
export class Pass {
  tally: Tally = newTally();
  /** Whether a union may come to compare what is being read, so that `drops` must be counted. */
  isWeighed = false;
  isTooDeep = false;
  /** The texts that two members of a union have read in different ways. */
  ambiguous: Set<unknown> | undefined;
  /** For each list that left items out, the index in the input of each that it kept. */
  sources: Map<unknown, number[]> | undefined;
  /** The most unknown keys of one object that are worth keeping for its issues. */
  readonly maxIssues: number;

  #pending: Walk | undefined;
  #made: Map<Reader, Map<unknown, Made>> | undefined;
  #run: Run | undefined;
  #listKeys: KeyLister | undefined;

  constructor(maxIssues: number) {
    this.maxIssues = maxIssues;
  }

  get listKeys(): KeyLister {
    return this.#listKeys ??= newKeyLister();
  }

  /** The verdict of a guard, which for a recursive one is remembered for every part. */
  passes(guard: AnyGuard, x: unknown): boolean {
    const { check, recursion } = partOf(guard);
    if (!recursion) return check(x, this);
    return (this.#run ??= recursion.newRun("thorough")).decide(
      check,
      x,
      this.listKeys,
    );
  }

  /** Gives up on `x`. */
  fail(x: unknown): unknown {
    this.tally.failures++;
    return x;
  }

  /** Starts a tally of its own for what is read next, and returns the one so far. */
  branch(): Tally {
    const outer = this.tally;
    this.tally = newTally();
    return outer;
  }

  /** Adds what has happened in a branch. */
  add({ failures, cycles, drops, edits }: Tally): void {
    const { tally } = this;
    tally.failures += Math.min(failures, MAX_COUNT);
    tally.cycles += Math.min(cycles, MAX_COUNT);
    tally.drops += Math.min(drops, MAX_COUNT);
    tally.edits += Math.min(edits, MAX_COUNT);
  }

  /**
   * What the `walk` of a recursive `reader` makes of `x`. It is taken only once,
   * so shared values stay shared. A cycle back to `x` gets `copy`, if there is one.
   */
  once(reader: Reader, x: unknown, walk: Walk, copy?: object): unknown {
    const table = obtain(this.#made ??= new Map(), reader, () => new Map());
    const known: Made | undefined = table.get(x);
    if (!known) {
      if (copy) table.set(x, { value: copy });
      this.#pending = this.#remembered(walk, table, x);
      return PENDING;
    }
    if (known.tally) this.add(known.tally);
    else this.tally.cycles++;
    return known.value;
  }

  *#remembered(walk: Walk, table: Map<unknown, Made>, x: unknown): Walk {
    const outer = this.branch(), value = yield* walk, { tally } = this;
    table.set(x, { value, tally });
    this.tally = outer;
    this.add(tally);
    return value;
  }

  /** All that `read` makes of `x`. Pending walks wait in an array, so depth costs no call stack. */
  finish(read: Reader | undefined, x: unknown): unknown {
    let value = read ? read(x, this) : x;
    if (value !== PENDING) return presentOf(value);
    // Any of it may be recalled within a union.
    this.isWeighed = true;
    const walks = [this.#pending!];
    while (walks.length) {
      const step = walks[walks.length - 1]!.next(value);
      value = step.value;
      if (step.done) walks.pop();
      else if (walks.push(this.#pending!) > MAX_WALKS) {
        this.isTooDeep = true;
        return this.fail(x);
      }
    }
    return value;
  }
}

/** What a walk makes that has no recursive part, and so never waits. */
export function atOnce(walk: Walk): unknown {
  return walk.next().value;
}

/** Whether a key with these guards may be left out. */
export function takesAbsence(guards: readonly AnyGuard[], pass: Pass): boolean {
  return guards.every((guard) =>
    mayBeAbsent(guard) || pass.passes(guard, undefined)
  );
}

/** A value that was read, for a place that has no key to leave out. */
export function presentOf(value: unknown): unknown {
  return value === ABSENT ? undefined : value;
}
