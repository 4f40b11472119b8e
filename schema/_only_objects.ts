import { sourceOf } from "../_core/guard/conversion.ts";
import { delegatesOf } from "../_core/guard/delegates.ts";
import type { Form } from "../_core/guard/form.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { formOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";

/** Whether all the JSON that `guard` accepts, or that `isSent` for it, is objects. */
export function takesOnlyObjects(guard: AnyGuard, isSent: boolean): boolean {
  const verdicts = new Map<Form, boolean>();

  function judge(form: Form): boolean {
    if (form.is === "opaque") return `${form.json?.types}` === "object";
    if (form.is === "intersection") return form.members.some(recall);
    if (form.is === "object" || form.is === "record") return true;
    const delegates = delegatesOf(form);
    return form.is !== "not" && delegates.length > 0 && delegates.every(recall);
  }

  function recall(part: AnyGuard): boolean {
    const source = isSent && sourceOf(part), form = formOf(part);
    if (source) return recall(source);
    return obtain(verdicts, form, () => judge(form));
  }
  return recall(guard);
}
