import { catches, maps } from "../_core/guard/conversion.ts";
import { delegatesOf } from "../_core/guard/delegates.ts";
import type { Form } from "../_core/guard/form.ts";
import { formOf } from "../_core/guard/part.ts";
import { passesOnTrust } from "../_core/guard/trust.ts";
import { canHaveFields } from "../_core/reflect/objects.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { hasDefault, parsesAbsence } from "./_fallback.ts";

type Part = [guard: AnyGuard, value: unknown];

/** What a guard of this form hands to other guards, for the value `x`. */
function handedOn(form: Form, x: unknown): Part[] {
  const items = Array.isArray(x) ? x : [];
  switch (form.is) {
    case "array":
      return form.item ? items.map((item) => [form.item!, item]) : [];
    case "tuple":
      return items.map((item, i) => [form.itemAt(i, items.length), item]);
    case "object":
      return canHaveFields(x)
        ? form.keys.map((key) => [form.fields[key]!, x[key]])
        : [];
    case "record":
      return canHaveFields(x)
        ? Object.values(x).map((value) => [form.value, value])
        : [];
    case "collection":
    case "not":
      return [];
    case "any":
    case "type":
    case "literal":
    case "string":
    case "number":
    case "opaque":
    case "optional":
    case "union":
    case "intersection":
    case "refine":
    case "lazy":
      return delegatesOf(form).map((guard) => [guard, x]);
  }
}

/**
 * Whether the parts of `x` that `guard` refuses are only left out, and have
 * defaults. None is made here, so a rule on the whole is left to `parse`.
 */
export function lacksOnlyDefaults(
  guard: AnyGuard,
  x: unknown,
  outer: unknown[] = [],
): boolean {
  const form = formOf(guard);
  // Beside an `as.Mapped`, the other members only check a finished value.
  if (form.is === "intersection" && maps(guard)) return false;
  const refused = handedOn(form, x).filter(([guard, value]) =>
    !passesOnTrust(guard, value)
  );
  function canBeFilled([guard, value]: Part): boolean {
    if (delegatesOf(form).length) return lacksOnlyDefaults(guard, x, outer);
    if (value === undefined) {
      return (hasDefault(guard) || maps(guard) || catches(guard)) &&
        parsesAbsence(guard);
    }
    return !outer.includes(value) &&
      lacksOnlyDefaults(guard, value, [...outer, value]);
  }
  return form.is === "union"
    ? refused.some(canBeFilled)
    : refused.length > 0 && refused.every(canBeFilled);
}
