import type { Step } from "../explain/step.ts";
import type { Node } from "../plan/plan.ts";
import type { Planner } from "../plan/planner.ts";
import type { AnyGuard } from "../types/predicate.ts";
import { delegatesOf } from "./delegates.ts";
import type { OpaqueForm } from "./form.ts";
import { formOf, partOf } from "./part.ts";

/** What the user's function has made of a value, or why it has refused that. */
export interface Converted {
  value?: unknown;
  fault?: Step | undefined;
  /** The faults after the first. */
  more?: Step[];
}

/** Calls the user's function. Generated code takes the steps of `convert` itself, so that an engine can inline that. */
export interface Caller {
  convert(x: unknown): Converted;
  call(x: unknown, no: unknown): unknown;
  no(...given: unknown[]): void;
  /** What `no` has refused in the calls that are under way. Those of a call come after the ones there `before`. */
  faults: readonly Step[];
  /** Throws what the function has thrown, unless that is how `no` has ended it. */
  rethrow(error: unknown, before: number): void;
  /** Ends a call that has given `value`. */
  outcomeOf(value: unknown, before: number): Converted;
}

/** What a conversion's mark has `parse` do. `lower` gives the node that does it, and then reads the value by `inner`. */
export type Change =
  & { lower(this: Conversion, inner: AnyGuard, planner: Planner): Node }
  & ChangeRule;

/** In an intersection, the guard that has a conversion, and the other members as one. */
export interface Beside {
  own: AnyGuard;
  others: AnyGuard;
}

/** What the readers that only look at a conversion know of it. */
type ChangeRule =
  | {
    is: "from";
    source: AnyGuard;
    convert(x: unknown): Converted;
    /** In an intersection, adds to what was `made` what was `sent` for the other members. */
    complete?(made: unknown, sent: unknown): unknown;
    /** Whether what it makes is only checked, as for `as.Mapped`, and not parsed. */
    isFinal?: boolean;
    /** The steps of `convert`, for `as.Mapped`. */
    caller?: Caller;
    beside?: Beside;
  }
  | { is: "catch"; beside?: Beside }
  | { is: "text" | "string" | "split" };

/** The outermost conversion of a guard. */
export type Conversion = Change & {
  /** The guard that the mark was put on. One that is derived later has another form. */
  marked: AnyGuard;
  /** Takes this conversion off a guard that has it, and leaves all other marks. */
  takeOff(guard: AnyGuard): AnyGuard;
};

/** The conversion of `as.From`, `as.Json`, `as.Mapped` or `as.Standard`. */
export type From = Extract<Conversion, { is: "from" }>;

export function conversionOf(guard: AnyGuard): Conversion | undefined {
  return partOf(guard).marks?.conversion;
}

/** Whether a conversion is that of `as.Mapped` or `as.Standard`, whose value nothing converts again. */
export function isFinal(
  conversion: Conversion | undefined,
): conversion is From & { isFinal: true } {
  return conversion?.is === "from" && !!conversion.isFinal;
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

/** The outermost of the conversions of `guard` that have a source. */
export function fromOf(guard: AnyGuard): From | undefined {
  const conversion = conversionOf(guard);
  if (conversion?.is === "from") return conversion;
  return conversion && fromOf(conversion.takeOff(guard));
}

/** The guard that describes what is sent for `guard`, if its conversions have one. */
export function sourceOf(guard: AnyGuard): AnyGuard | undefined {
  return fromOf(guard)?.source;
}

/** The same, if that is the source of an `as.Mapped` or an `as.Standard`. */
export function mappedSourceOf(guard: AnyGuard): AnyGuard | undefined {
  const from = fromOf(guard);
  return from?.isFinal ? from.source : undefined;
}

/** Whether one of those two may make the value of `guard`, so that its check says nothing of what may be sent. */
export function maps(guard: AnyGuard): boolean {
  return converts(guard, (each) => (formOf(each) as OpaqueForm).source);
}

/** Whether an `as.Catch` may get what is sent for `guard`, so that no refusal of that would show. */
export function catches(guard: AnyGuard): boolean {
  const reached = new Set([guard]);
  for (const each of reached) {
    const conversion = conversionOf(each);
    if (conversion?.is === "catch") return true;
    const next = conversion
      ? [
        conversion.is === "from" ? conversion.source : conversion.takeOff(each),
      ]
      : delegatesOf(formOf(each));
    for (const guard of next) reached.add(guard);
  }
  return false;
}

/** The fault of a value that two different functions are to make. With one left out, a sender could supply its result. */
export function rivalsFault(): Step {
  const reason = "has more than one as.From or as.Mapped in an intersection";
  return { code: "custom", reason };
}
