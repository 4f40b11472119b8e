import type { AnyGuard } from "../types/predicate.ts";
import type { Form } from "./form.ts";

/** The guards that a guard of this form hands the very same value to. */
export function delegatesOf(form: Form): readonly AnyGuard[] {
  switch (form.is) {
    case "optional":
    case "refine":
    case "not":
      return [form.inner];
    case "union":
    case "intersection":
      return form.members;
    case "lazy":
      return [form.target()];
    case "any":
    case "type":
    case "literal":
    case "string":
    case "number":
    case "opaque":
    case "object":
    case "array":
    case "tuple":
    case "record":
    case "collection":
      return [];
  }
}
