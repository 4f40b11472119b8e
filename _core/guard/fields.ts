import type { AnyGuard, Fields } from "../types/predicate.ts";
import { descriptionOf } from "./description.ts";
import { need } from "./need.ts";

/** The fields of one of our object guards; `undefined` for any other value. */
export const fieldsOf = (guard: unknown): Fields | undefined =>
  typeof guard === "function"
    ? descriptionOf(guard) && (guard as { predObj?: Fields }).predObj
    : undefined;

/** The fields of `guard`, which the builder `name` needs to be an object guard. */
export function needFields(guard: unknown, name: string): Fields {
  const fields = fieldsOf(guard);
  const form = typeof guard === "function" && descriptionOf(guard)?.form;
  const isWrapped = form && (form.is === "refine" || "source" in form);
  need(
    fields,
    name,
    "an object guard" +
      (isWrapped
        ? ", and not one that is refined or transformed; use its base"
        : ""),
  );
  return fields;
}

/** Shows `predObj`, if there is one, as the fields of `guard`. */
export const withFields = <G>(
  guard: AnyGuard,
  predObj: Fields | undefined,
): G => (predObj ? Object.assign(guard, { predObj }) : guard) as G;
