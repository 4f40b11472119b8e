import {
  type Check,
  identityOf,
  type Recursion,
} from "../guard/description.ts";
import type { Explainer, Fault, Report } from "../explain/fault.ts";
import { isObjectLike } from "../reflect/objects.ts";
import { MAX_DEPTH, remembering, scope, wentTooDeep } from "./recursion.ts";
import type { AnyGuard } from "../types/predicate.ts";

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

type Find = (guard: AnyGuard, x: unknown, room: number) => Fault[];

/** Enough room that values already told cannot crowd out the rest. */
const AMPLE = 1e6;

/**
 * Follows pending faults in a loop, so that depth costs no stack, and each pair
 * of guard and value once, so that cycles end and shared values are told once.
 */
function follow(
  root: AnyGuard,
  x: unknown,
  max: number,
  find: Find,
  room = max,
): Fault[] {
  const followed = new Map([[identityOf(root), new Set([x])]]);
  const first = find(root, x, room);
  const todo = first.map((fault): Found => ({ fault })).reverse();
  const faults: Fault[] = [];
  let skipped = false;
  while (todo.length && faults.length < max) {
    const parent = todo.pop()!;
    if (!parent.fault.pending) {
      faults.push({ ...parent.fault, path: pathOf(parent) });
      continue;
    }
    const { guard, value } = parent.fault.pending;
    const values = followed.get(identityOf(guard)) ?? new Set();
    if (values.has(value)) {
      skipped = true;
      continue;
    }
    followed.set(identityOf(guard), values.add(value));
    for (const fault of find(guard, value, room).reverse()) {
      todo.push({ fault, parent });
    }
  }
  if (skipped && faults.length < max && room < AMPLE) {
    return follow(root, x, max, find, AMPLE);
  }
  return faults.length
    ? faults
    : first.slice(0, 1).map(({ pending: _, ...fault }) => fault);
}

/** For the description of a recursive guard. */
export const RECURSION: Recursion = {
  scope,
  explain: (guard, x, max, find) =>
    remembering(() => follow(guard, x, max, find)),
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
      report.add({ expected: "a valid value", pending: { guard, value } });
    }
  };
