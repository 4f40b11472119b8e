import type { Check, Context, KeyLister } from "../guard/description.ts";
import { obtain } from "../guard/obtain.ts";
import { isObjectLike } from "../reflect/objects.ts";
import { misreads, unreadable } from "../reflect/unreadable.ts";
import { COSTLY, Memory } from "./memory.ts";

export const MAX_DEPTH = 1000;

/** Most data is less deep, and is spared the watch for cycles. */
const WATCH_FROM = 8;

/** Less deep than this, a stack overflow is some callback's own doing. */
const OVERFLOW_FROM = 16;

/**
 * - `"hopeful"` takes the value for a tree, and so remembers next to nothing.
 *   On any sign that it is none, the run starts again as `"careful"`.
 * - `"careful"` remembers refusals, and passes that were costly.
 * - `"thorough"` remembers all, for a caller that asks about each part in turn.
 */
export type RunMode = "hopeful" | "careful" | "thorough";

/**
 * The state of one outermost call of a recursive guard. `recursive`, and the
 * code that `compile` writes in its place, update the public fields directly.
 */
export class Run implements Context {
  listKeys: KeyLister | undefined;
  depth = 0;
  /** The values entered so far; a costly one counts as one once it is noted. */
  steps = 0;
  /** From this depth on, a check must ask `isCareful` before it descends. */
  watchFrom: number;
  /** The verdicts no longer count: the value is too deep, or the run must start again. */
  stopped = false;

  #memory: Memory | undefined;
  /** The value at each depth of a hopeful run. */
  #path: unknown[] | undefined;
  #costly: Map<Check, Set<unknown>> | undefined;
  /** The value that a careful run is inside of. */
  #current: unknown;

  /** @param isAsked Whether a user gets the verdict, so that nothing may be taken on trust. */
  constructor(mode: RunMode, public isAsked: boolean = false) {
    if (mode !== "hopeful") this.#memory = new Memory(mode === "thorough");
    this.watchFrom = this.#memory ? 0 : WATCH_FROM;
  }

  /** The verdict of an outermost check, on a value that lies `depth` levels down. If that was too deep, `stopped` says so afterwards. */
  decide(check: Check, x: unknown, listKeys?: KeyLister, depth = 0): boolean {
    this.listKeys = listKeys;
    this.depth = depth;
    this.stopped = false;
    this.#current = undefined;
    this.#memory?.nextRound();
    let ok = false;
    try {
      ok = check(x, this);
    } catch (error) {
      if (!this.#stopsAt(error)) throw error;
    }
    if (!this.stopped) return ok;
    if (this.#memory) return unreadable();
    this.#memory = new Memory(false);
    return this.decide(check, x, listKeys, depth);
  }

  /** The verdict of a level that calls no user's callback, and was ended by `error`. */
  refuseAfter(error: unknown): false {
    return !this.#stopsAt(error) && unreadable();
  }

  /** Stops the run if `error` is the stack's end, which a guard with many layers a level can reach. */
  #stopsAt(error: unknown): boolean {
    const isOverflow = isStackEnd(error, this.depth);
    if (isOverflow) this.#stop();
    return isOverflow;
  }

  #stop(): void {
    this.stopped = true;
    this.watchFrom = 0;
  }

  /** Whether `x` must go through `visit`. A primitive leads no deeper, so it need not. */
  isCareful(x: unknown): boolean {
    if (!isObjectLike(x)) return false;
    if (this.#memory || this.stopped) return true;
    const path = this.#path ??= [];
    path[this.depth] = x;
    // Going round a cycle, some value is soon met again at twice its depth.
    if (this.depth >= MAX_DEPTH || path[this.depth >> 1] === x) this.#stop();
    return this.stopped;
  }

  /** Notes a value whose check, begun at the step `start`, was costly. A hopeful run meets none twice. */
  noteCostly(check: Check, x: unknown, start: number): void {
    if (!isObjectLike(x)) return;
    const values = obtain(this.#costly ??= new Map(), check, () => new Set());
    if (values.has(x)) this.#stop();
    values.add(x);
    this.steps = start + 1;
  }

  /** Checks `x` unless its verdict is known. A value that is being checked already gets `onCycle`. */
  visit(
    check: Check,
    x: unknown,
    onCycle: boolean,
  ): boolean {
    if (this.stopped) return false;
    const memory = this.#memory!, known = memory.recall(check, x, onCycle);
    if (known !== undefined) return known;

    // Several recursive guards for one value are one level.
    const outer = this.#current, level = x === outer ? 0 : 1;
    if (this.depth + level > MAX_DEPTH) {
      this.#stop();
      return false;
    }
    const start = this.steps, entry = memory.open(check, x);
    let ok: boolean | undefined;
    this.#current = x;
    this.depth += level;
    try {
      const verdict = check(x, this);
      if (misreads.count !== entry.misreads) needStack();
      ok = verdict;
    } finally {
      const isCostly = this.steps - start > COSTLY;
      memory.close(entry, this.stopped ? undefined : ok, isCostly);
      if (isCostly) this.steps = start;
    }
    this.depth -= level;
    this.#current = outer;
    return ok;
  }
}

/** Whether `error` is the end of the stack, reached by a value that is `depth` levels deep. */
export function isStackEnd(error: unknown, depth: number): boolean {
  return depth >= OVERFLOW_FROM && error instanceof Error &&
    /call stack|much recursion/.test(error.message);
}

/** As arguments, these take more stack than any read or check of one value does. */
const HEADROOM = 10_000;

/** A read that has failed may have met the end of the stack. If so, this meets it again, outside the `try` of that read. */
export function needStack(): void {
  Reflect.apply(Boolean, undefined, new Array(HEADROOM));
}
