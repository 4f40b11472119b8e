import { partOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { isShort } from "../_expression.ts";
import { inlineTest } from "../_inline.ts";
import type { Scope } from "./_scope.ts";

/** An expression for whether the variable `v` passes the guard of a leaf. */
export function leafTest(scope: Scope, guard: AnyGuard, v: string): string {
  const { form, check } = partOf(guard);
  if (form.is === "union" && form.members.length && isShort(form)) {
    const tests = form.members.map((member) => leafTest(scope, member, v));
    return `(${tests.join(" || ")})`;
  }
  const inline = inlineTest(scope.program, form, v);
  return inline ? `(${inline})` : `${scope.constant(check)}(${v})`;
}
