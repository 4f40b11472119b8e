import type { Step } from "../explain/step.ts";
import type { Node } from "../plan/plan.ts";
import type { Planner } from "../plan/planner.ts";
import type { AnyGuard } from "../types/predicate.ts";
import { delegatesOf } from "./delegates.ts";
import { formOf, partOf } from "./part.ts";

/** What the user's function has made of a value, or why it has refused that. */
export interface Converted {
  value?: unknown;
  fault?: Step;
}

/** What a conversion's mark has `parse` do. `lower` gives the node that does it, and then reads the value by `inner`. */
export type Change =
  & { lower(this: Conversion, inner: AnyGuard, planner: Planner): Node }
  & ChangeRule;

/** What the readers that only look at a conversion know of it. */
type ChangeRule =
  | {
    is: "from";
    source: AnyGuard;
    convert(x: unknown): Converted;
    /** In an intersection, adds to what was `made` what was `sent` for the other members. */
    complete?(made: unknown, sent: unknown): unknown;
  }
  | { is: "text" | "string" | "split" };

/** The outermost conversion of a guard. */
export type Conversion = Change & {
  /** The guard that the mark was put on. One that is derived later has another form. */
  marked: AnyGuard;
  /** Takes this conversion off a guard that has it, and leaves all other marks. */
  takeOff(guard: AnyGuard): AnyGuard;
};

/** The conversion of `as.From`. */
export type From = Extract<Conversion, { is: "from" }>;

export function conversionOf(guard: AnyGuard): Conversion | undefined {
  return partOf(guard).marks?.conversion;
}

/** Whether `guard`, or one that it hands its value to, has a conversion that `counts`. */
export function converts(
  guard: AnyGuard,
  counts: (guard: AnyGuard) => unknown = conversionOf,
): boolean {
  const reached = new Set([guard]);
  for (const each of reached) {
    if (counts(each)) return true;
    for (const delegate of delegatesOf(formOf(each))) reached.add(delegate);
  }
  return false;
}

/** The guard that describes what is sent for `guard`, if its conversions have one. */
export function sourceOf(guard: AnyGuard): AnyGuard | undefined {
  const conversion = conversionOf(guard);
  if (conversion?.is === "from") return conversion.source;
  return conversion && sourceOf(conversion.takeOff(guard));
}
