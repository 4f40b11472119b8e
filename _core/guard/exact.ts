import type { Form, OptionalForm } from "./form.ts";

/** Whether a field of this form may be absent, though not `undefined`. */
export function isExact(form: Form): boolean | undefined {
  return (form as OptionalForm).exact;
}
