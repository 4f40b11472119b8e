import { delegatesOf } from "../_core/guard/delegates.ts";
import type { Form } from "../_core/guard/form.ts";
import { formOf } from "../_core/guard/part.ts";
import { canHaveFields } from "../_core/reflect/objects.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { fallbackOf } from "./_fallback.ts";

type Part = [guard: AnyGuard, value: unknown];

/** What a guard of this form hands to other guards, for the value `x`. */
function handedOn(form: Form, x: unknown): Part[] {
  if (Array.isArray(x)) {
    if (form.is === "array" && form.item) {
      return x.map((item) => [form.item!, item]);
    }
    if (form.is === "tuple") {
      return x.map((item, i) => [form.itemAt(i, x.length), item]);
    }
  } else if (canHaveFields(x)) {
    if (form.is === "object") {
      return form.keys.map((key) => [form.fields[key]!, x[key]]);
    }
    if (form.is === "record") {
      return Object.values(x).map((value) => [form.value, value]);
    }
  }
  return form.is === "not" ? [] : delegatesOf(form).map((guard) => [guard, x]);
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
  const refused = handedOn(form, x).filter(([guard, value]) => !guard(value));
  function canBeFilled([guard, value]: Part): boolean {
    if (delegatesOf(form).length) return lacksOnlyDefaults(guard, x, outer);
    if (value === undefined) return !!fallbackOf(guard);
    return !outer.includes(value) &&
      lacksOnlyDefaults(guard, value, [...outer, value]);
  }
  return form.is === "union"
    ? refused.some(canBeFilled)
    : refused.length > 0 && refused.every(canBeFilled);
}
