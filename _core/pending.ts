import { type Check, identityOf, type Recursion } from "./description.ts";
import type { Explainer, Fault, Report } from "./fault.ts";
import { isObjectLike } from "./objects.ts";
import { MAX_DEPTH, remembering, scope, wentTooDeep } from "./recursion.ts";
import type { AnyGuard } from "./types.ts";

/** A fault whose path starts where that of `parent` ends. */
interface Found {
  fault: Fault;
  parent?: Found | undefined;
}

function pathOf(found: Found | undefined): PropertyKey[] {
  const pieces = [];
  for (; found; found = found.parent) pieces.push(found.fault.path);
  return pieces.reverse().flat();
}

/**
 * Follows pending faults in a loop, so that depth costs no stack, and each pair
 * of guard and value once, so that cycles end and shared values are told once.
 */
function follow(
  root: AnyGuard,
  x: unknown,
  first: Fault[],
  max: number,
): Fault[] {
  const followed = new Map([[identityOf(root), new Set([x])]]);
  const todo = first.map((fault): Found => ({ fault })).reverse();
  const faults: Fault[] = [];
  while (todo.length && faults.length < max) {
    const parent = todo.pop()!;
    const { pending } = parent.fault;
    if (!pending) {
      faults.push({ ...parent.fault, path: pathOf(parent) });
      continue;
    }
    const values = followed.get(identityOf(pending.guard)) ?? new Set();
    if (values.has(pending.value)) continue;
    followed.set(identityOf(pending.guard), values.add(pending.value));
    for (const fault of pending.find().reverse()) todo.push({ fault, parent });
  }
  return faults.length
    ? faults
    : first.slice(0, 1).map(({ pending: _, ...fault }) => fault);
}

/** For the description of a recursive guard. */
export const RECURSION: Recursion = {
  scope,
  explain: (guard, x, max, find) =>
    remembering(() => follow(guard, x, find(guard, x, max), max)),
};

/** Reports an `x` that is too deep for `check`, and says whether it was. */
export function reportTooDeep(
  check: Check,
  x: unknown,
  report: Report,
): boolean {
  const tooDeep = !check(x) && wentTooDeep();
  if (tooDeep) {
    report.add({
      code: "too_deep",
      expected: `at most ${MAX_DEPTH} levels of nesting`,
    });
  }
  return tooDeep;
}

/** Explains a refusal by `step`, which leads to `target`, without recursing. */
export const explainLater =
  (step: Check, target: () => AnyGuard): Explainer => (value, report) => {
    const guard = target();
    if (!isObjectLike(value)) report.trial(guard, value).every(report.add);
    else if (!reportTooDeep(step, value, report)) {
      report.add({
        pending: { guard, value, find: () => report.trial(guard, value) },
      });
    }
  };
