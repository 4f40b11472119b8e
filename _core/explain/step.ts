import type { Context, Description } from "../guard/description.ts";
import type { Run } from "../recursion/run.ts";
import type { AnyGuard } from "../types/predicate.ts";
import type { Fault, IssueCode, Rule, Wording } from "./fault.ts";

/** The rule that a value breaks. */
export interface Breach {
  code: IssueCode;
  /** By default it is `code`. */
  rule?: Rule;
  limit?: unknown;
}

/** A fault, with what is needed to word it. */
export interface Finding extends Fault {
  /** The end of `path`, where a fault of a whole value is shown at one of its fields. */
  shownAt?: readonly PropertyKey[];
  /** Gives `limit`, where that takes long and only a wording would read it. */
  findLimit?: () => unknown;
  /** The guard that found it. */
  part: Description;
  /** The user's whole message. */
  message?: string | Wording | undefined;
  /** Stands in the message for "expected …, got …". */
  reason?: string | undefined;
}

/** Asks for the faults, if there are any, that `guard` finds in `value`. */
export interface Visit {
  guard: AnyGuard;
  value: unknown;
  /** Leads from the value being explained to `value`, if that is another. */
  key?: PropertyKey | undefined;
  /** Changes each of those faults, whose path then starts at `value`. It may replace that path, but not change it. */
  edit?: ((finding: Finding) => void) | undefined;
  /** Whether `value` is known to be refused. The guard is then not asked. */
  isRefused?: boolean;
  /** Explains in place of the guard. */
  explain?: Explainer | undefined;
}

/** A visit, or a fault. What a fault leaves out describes the guard and the value. */
export type Step = Visit | Partial<Finding> & { guard?: undefined };

/** A list, or an iterator where there may be too many steps to list. */
export type Steps = Step[] | IterableIterator<Step>;

/** What the explainers of one refusal share. */
export interface Inquiry extends Context {
  run?: Run;
  /** Whether this fault has been reported already. */
  isRepeat?: (finding: Finding) => boolean;
  /** Whether this guard has been explained for this value already. */
  isTold?: (
    part: Description,
    x: unknown,
    around: readonly { part: Description }[],
  ) => boolean;
  /** For `parse`: what it makes of `x` by `guard`. */
  finished?: (guard: AnyGuard, x: unknown) => unknown;
  /** For `parse`: the first fault that it finds in `x`. */
  firstFault?: (guard: AnyGuard, x: unknown) => Finding;
  passes(guard: AnyGuard, x: unknown): boolean;
}

/**
 * Says what is wrong with a value that its guard has refused. An iterator is
 * asked for steps only while there is room for more faults. If they lead to
 * none, the guard's own issue is reported.
 */
export type Explainer = (x: unknown, inquiry: Inquiry) => Steps;

export const UNREADABLE: Partial<Finding> = {
  code: "unreadable",
  received: "unreadable",
};

/** Turns a fault of `undefined` into that of an absent key. */
export function markAbsent(finding: Finding): void {
  finding.code = finding.rule = "missing_key";
}

/** The step into the property `key` of `x`.  */
export function stepInto(guard: AnyGuard, x: unknown, key: PropertyKey): Step {
  try {
    const value = (x as Record<PropertyKey, unknown>)[key];
    const isAbsent = value === undefined && !Array.isArray(x) &&
      !(key in (x as object));
    return { guard, value, key, edit: isAbsent ? markAbsent : undefined };
  } catch {
    return {
      ...UNREADABLE,
      path: [key],
      expected: "a valid value",
    };
  }
}

/** Whether the fault says that the value is not even of the guard's type, or among its literals. */
export function isMismatch({ path, code, rule }: Finding): boolean {
  return !path.length &&
    (code === "invalid_type" || code === "invalid_union" ||
      code === "unreadable" || rule === "one_of");
}
