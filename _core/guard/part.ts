import { misreads } from "../reflect/unreadable.ts";
import type { AnyGuard } from "../types/predicate.ts";
import { type Description, descriptionOf } from "./description.ts";
import type { Form } from "./form.ts";
import { need } from "./need.ts";

/** The description of any guard, ours or not. */
export function partOf(guard: AnyGuard): Description {
  // A foreign function's name would change under minification, so it is not shown.
  return descriptionOf(guard) ??
    {
      kind: "a valid value",
      form: { is: "opaque", custom: true },
      check: (x) => !!guard(x),
    };
}

/** The description of what the function `name` was given as a guard. */
export function needPart(guard: AnyGuard, name: string): Description {
  need(typeof guard === "function", name, "a function, got " + typeof guard);
  const part = partOf(guard);
  part.misreads?.users.add(misreads);
  return part;
}

/** The form of any guard. */
export function formOf(guard: AnyGuard): Form {
  return partOf(guard).form;
}
