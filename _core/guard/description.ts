import type { Explainer, Fault, IssueCode } from "../explain/fault.ts";
import type { AnyGuard } from "../types/predicate.ts";

/** A guard without its type. */
export type Check = (x: unknown) => boolean;

/** What a guard that contains a recursive one needs from the latter. */
export interface Recursion {
  /** Makes each outermost call of `check` one run, with one depth limit. */
  scope(check: Check): Check;
  /** The faults of `x`, with the pending ones followed. */
  explain(
    guard: AnyGuard,
    x: unknown,
    max: number,
    find: (guard: AnyGuard, x: unknown, max: number) => Fault[],
  ): Fault[];
}

/** What one of our guards says about itself. */
export interface Description {
  /** The guard's or its builder's name after `is.` or `as.`. */
  kind: string;
  args?: readonly unknown[] | undefined;
  /** The text for its issue; by default `kind` in lower case. */
  expected?: string | undefined;
  /** The code for its issue; by default `invalid_type`. */
  code?: IssueCode;
  /** Finds faults more exact than that one issue. */
  explain?: Explainer;
  /** The types whose every value passes, as bits from `mask.ts`. */
  mask?: number | undefined;
  /** The verdict without wrappers, for an enclosing guard to call. */
  check?: Check;
  /** `check` is generated code, so nothing should be used in its place. */
  compiled?: true;
  recursion?: Recursion | undefined;
  /** A guard with the same verdicts, of which this is another spelling. */
  same?: AnyGuard;
  /** A guard for the same value, whose faults are this one's too. */
  inner?: AnyGuard | undefined;
  /** All the accepted values, for literals. */
  values?: readonly unknown[] | undefined;
  /** The guard that a `Lazy` stands for. */
  target?: () => AnyGuard;
  items?: Items;
  tuple?: Tuple;
  /** A test that is the whole rule for a string. */
  pattern?: RegExp | undefined;
  /** Limits that are the whole rule for an integer. */
  range?: [min: number, max: number];
}

/** The rule for an array of one kind of item. */
export type Items = [
  item: AnyGuard,
  min: number,
  max: number,
  uniqueBy?: ((item: unknown) => unknown) | undefined,
];

/** The parts of an array with guards by position. */
export interface Tuple {
  head: readonly AnyGuard[];
  /** How many of `head` must be present. */
  required: number;
  /** An array guard for what lies between `head` and `tail`. */
  rest: AnyGuard | undefined;
  tail: readonly AnyGuard[];
}

/** Registered, so that the ESM and CommonJS copies understand each other. */
export const KEY: unique symbol = /* @__PURE__ */ Symbol.for("@proven/is");

interface Described {
  [KEY]?: Description;
}

/** Makes `check` one of our guards, of the type that the caller declares. */
export const attach = <G>(check: Check, description: Description): G => (
  (check as Described)[KEY] = description, check as G
);

/** The description of one of our guards; `undefined` for any other function. */
export const descriptionOf = (guard: object): Description | undefined =>
  (guard as Described)[KEY];

/** What a guard and its compiled form have in common, and no other guard. */
export const identityOf = (guard: object): object =>
  descriptionOf(guard)?.args ?? guard;
