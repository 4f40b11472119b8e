import { delegatesOf } from "../_core/guard/delegates.ts";
import type { Form } from "../_core/guard/form.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { formOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";

/** Whether all the JSON that `guard` accepts is objects. */
export function takesOnlyObjects(guard: AnyGuard): boolean {
  const verdicts = new Map<Form, boolean>();

  function judge(form: Form): boolean {
    if (form.is === "opaque") return `${form.json?.types}` === "object";
    if (form.is === "intersection") return form.members.some(recall);
    if (form.is === "object" || form.is === "record") return true;
    const delegates = delegatesOf(form);
    return form.is !== "not" && delegates.length > 0 && delegates.every(recall);
  }

  function recall(part: AnyGuard): boolean {
    const form = formOf(part);
    return obtain(verdicts, form, () => judge(form));
  }
  return recall(guard);
}
