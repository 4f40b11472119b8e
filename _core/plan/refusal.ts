import {
  type Explainer,
  type Finding,
  type Inquiry,
  type Step,
  type Steps,
  UNREADABLE,
  type Visit,
} from "../explain/step.ts";
import { partOf } from "../guard/part.ts";
import { messageEdit } from "../guard/same_as.ts";
import type { AnyGuard } from "../types/predicate.ts";

export type Edit = (finding: Finding) => void;

function inTurn(
  first: Edit | undefined,
  then: Edit | undefined,
): Edit | undefined {
  return first && then
    ? (finding) => (first(finding), then(finding))
    : first ?? then;
}

/**
 * Why a reader refused a value: its own faults, and the refusals of its parts.
 * They are worded only once `parse` fails, by the driver that `validate` uses.
 */
export class Refusal {
  readonly steps: Step[] = [];
  /** The faults in it, at any depth. */
  count = 0;
  /** Whether the first of them is the depth limit, so that the guard gives no verdict. */
  isTooDeep = false;
  /** Whether there was no value at all. */
  isAbsent = false;
  /** Whether `undefined` is to stand for it where that is allowed, and not an absent key. */
  isUndefined = false;
  /** The refusal by the guard that this one wraps. */
  inner: Refusal | undefined;
  /** Of an object with faults in its fields, what was made of them so far. */
  copy: object | undefined;

  /** With no steps and no explainer, the fault is the guard's own issue. */
  constructor(readonly value: unknown, readonly explain?: Explainer) {}

  addFault(fault: Step, place?: "first"): this {
    if (place) this.steps.unshift(fault);
    else this.steps.push(fault);
    this.count++;
    return this;
  }

  /** Adds the refusal by `guard` of the part at `key`, or of the value itself. */
  addPart(
    part: Refusal,
    guard: AnyGuard,
    key?: PropertyKey,
    edit?: Edit,
  ): this {
    if (part === UNREAD) {
      return this.addFault({
        ...UNREADABLE,
        path: [key!],
        expected: "a valid value",
      });
    }
    if (!this.count) this.isTooDeep = part.isTooDeep;
    this.steps.push(part.visit(guard, key, edit));
    this.count += part.count || 1;
    return this;
  }

  stepsFor(inquiry: Inquiry): Steps {
    return this.explain?.(this.value, inquiry) ?? this.steps;
  }

  /** This as a step of the driver. Guards that share a reader differ in their names and messages. */
  visit(guard: AnyGuard, key?: PropertyKey, edit?: Edit): Visit {
    const message = partOf(guard).marks?.message;
    const own = message === undefined ? undefined : messageEdit(message);
    return {
      guard,
      value: this.value,
      key,
      edit: inTurn(own, edit),
      isRefused: true,
      explain: (_, inquiry) => this.stepsFor(inquiry),
    };
  }
}

/** The refusal of a part whose getter has thrown. */
export const UNREAD: Refusal = /* @__PURE__ */ new Refusal(undefined);
