// What the conversions of an object guard mean for the guards derived from it.
import { conversionOf, sourceOf } from "../../_core/guard/conversion.ts";
import { fieldsOf } from "../../_core/guard/fields.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { converting } from "../../as/_convert.ts";
import { underModifiers } from "../../as/readonly.ts";
import { takesObjects } from "../logic/_dispatch.ts";

/** Whether an object that is no list may be sent for `guard`. */
export function takesFields(guard: AnyGuard): boolean {
  const source = sourceOf(guard), form = formOf(guard);
  if (source) return takesFields(source);
  if (form.is === "union") return form.members.some(takesFields);
  return form.is !== "array" && form.is !== "tuple" && takesObjects(form);
}

/** Whether an object that is sent for `guard` is read by the source of a conversion, and not by its own fields. */
export function readsBySource(guard: AnyGuard): boolean {
  const source = sourceOf(guard);
  return !!source && (takesFields(source) || !!fieldsOf(source));
}

/** Whether one of the conversions of `guard` itself is an `as.Catch`. */
export function hasCatch(guard: AnyGuard): boolean {
  const conversion = conversionOf(guard);
  return !!conversion &&
    (conversion.is === "catch" || hasCatch(conversion.takeOff(guard)));
}

/** `guard` with all its conversions but `as.Catch`. */
export function withoutCatch(guard: AnyGuard): AnyGuard {
  return underModifiers(guard, (own) => {
    if (!hasCatch(own)) return own;
    const conversion = conversionOf(own)!;
    const inner = withoutCatch(conversion.takeOff(own));
    return conversion.is === "catch"
      ? inner
      : converting("PatchOf", inner, conversion);
  });
}
