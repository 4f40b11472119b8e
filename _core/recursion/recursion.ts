import type { Check } from "../guard/description.ts";
import { rename } from "../guard/named.ts";
import { isObjectLike } from "../reflect/objects.ts";
import { lastMisread, unreadable } from "../reflect/unreadable.ts";

export const MAX_DEPTH = 1000;

// Remembering every verdict would cost more than checking a tree does. So a run
// watches for cycles only once it is this deep, and keeps only verdicts that
// took this many steps. That still bounds the work done twice.
const WATCH_FROM = 16;
const WORTH_KEEPING = 32;

interface Visit {
  /** `undefined` while the value is still being checked. */
  ok?: boolean;
  /** A cycle has led back here. */
  assumed?: boolean;
  misread?: boolean;
}
type Visits = Map<unknown, Visit>;

let running = false;
/** Every visit is remembered, which makes the depth exact for cyclic data. */
let careful = false;
/** How many callers want verdicts kept from one run to the next. */
let holders = 0;
/** A value has come up twice in this run, so looking each one up is worth it. */
let repeats = false;
let overflowed = false;
let current: unknown;
let depth = 0;
let nesting = 0;
let steps = 0;
const inUse = /* @__PURE__ */ new Set<Visits>();
/** The passes remembered so far, oldest first, in case one must be taken back. */
const passes: [Visits, unknown][] = [];

function forget(): void {
  if (!inUse.size) return;
  for (const visits of inUse) visits.clear();
  inUse.clear();
  passes.length = 0;
}

function release(): void {
  if (running || holders) return;
  careful = false;
  forget();
}

function run(check: Check, x: unknown): boolean {
  running = true;
  try {
    overflowed = false;
    repeats = false;
    steps = 0;
    let ok = check(x);
    if (overflowed && !careful) {
      // A cycle may have been walked a few times before the watch began.
      forget();
      careful = true;
      overflowed = false;
      ok = check(x);
    }
    return overflowed ? unreadable() : ok;
  } finally {
    running = false;
    release();
  }
}

/** Makes each outermost call of `check` one run, which is false if too deep. */
export const scope = (check: Check): Check =>
  rename((x) => running ? check(x) : run(check, x), check.name);

/** Whether the latest run went past the depth limit. */
export const wentTooDeep = (): boolean => overflowed;

/** Runs `work` with verdicts remembered across all the runs that it starts. */
export function remembering<T>(work: () => T): T {
  holders++;
  careful = true;
  try {
    return work();
  } finally {
    holders--;
    release();
  }
}

const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack|much recursion/.test(error.message);

function settle(
  visits: Visits,
  x: unknown,
  visit: Visit,
  ok: boolean | undefined,
  firstPass: number,
): void {
  if (!ok && visit.assumed) {
    // What passed since may have passed only because this value was taken to.
    for (const [table, value] of passes.splice(firstPass)) table.delete(value);
  }
  if (ok === undefined) return void visits.delete(x);
  visit.ok = ok;
  if (ok) passes.push([visits, x]);
}

function open(visits: Visits, x: unknown): Visit {
  const visit = {};
  repeats ||= visits.has(x);
  inUse.add(visits.set(x, visit));
  return visit;
}

/**
 * Makes a check safe to call from itself: it counts the depth, answers
 * `onCycle` for a value that it is already checking, and remembers verdicts.
 */
export function recursive(getCheck: () => Check, onCycle: boolean): Check {
  const visits: Visits = new Map();
  let check: Check | undefined;
  return function step(x): boolean {
    if (!running) return run(step, x);
    if (overflowed) return false;
    check ??= getCheck();
    const start = steps++;
    if (!isObjectLike(x)) return !!check(x);
    const watched = careful || nesting >= WATCH_FROM;
    let visit = watched || repeats ? visits.get(x) : undefined;
    if (visit) {
      if (visit.ok !== undefined) {
        return visit.ok || !!visit.misread && unreadable();
      }
      visit.assumed = true;
      return onCycle;
    }
    const outer = current, outerDepth = depth;
    if (x !== outer && depth === MAX_DEPTH) return !(overflowed = true);
    if (watched) visit = open(visits, x);
    const firstPass = passes.length, misread = lastMisread;
    if (x !== outer) depth++;
    current = x;
    nesting++;
    let ok: boolean | undefined;
    try {
      ok = !!check(x);
    } catch (error) {
      // A guard with many layers a level can run out of stack before the limit.
      if (nesting < WATCH_FROM || !isStackOverflow(error)) throw error;
      overflowed = true;
    } finally {
      current = outer;
      depth = outerDepth;
      nesting--;
      if (visit || steps - start > WORTH_KEEPING) {
        visit ??= open(visits, x);
        visit.misread = misread !== lastMisread;
        settle(visits, x, visit, overflowed ? undefined : ok, firstPass);
        steps = start + 1;
      }
    }
    return !!ok;
  };
}
