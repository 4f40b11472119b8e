import type { Form, UnionForm } from "../_core/guard/form.ts";
import { formOf } from "../_core/guard/part.ts";
import { mayEnter } from "../is/logic/_dispatch.ts";

/** An expression that is truthy if a variable passes. */
export interface Test {
  code: string;
  /** It may call a user's code, or run out of stack, and so throw what must get out. */
  callsOut: boolean;
}

/** Up to this many members, a union of short tests is itself one. */
const MAX_INLINE_MEMBERS = 8;

export function joinTests(
  tests: Test[],
  operator: string,
  ofNone: string,
): Test {
  return {
    code: `(${tests.map(({ code }) => code).join(operator) || ofNone})`,
    callsOut: tests.some(({ callsOut }) => callsOut),
  };
}

export function cannotThrow(form: Form): boolean {
  return form.is === "string" ? !form.pattern && !form.test : !mayEnter(form);
}

/** Whether a union is a few tests that cannot throw, and at most one call. */
export function isShort({ members }: UnionForm): boolean {
  const others = members.map(formOf).filter((form) => !cannotThrow(form));
  return members.length <= MAX_INLINE_MEMBERS && others.length <= 1 &&
    !others.some(({ is }) => is === "union" || is === "optional");
}
