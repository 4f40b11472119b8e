// What a schema of the input has to know of conversions.
import { type Conversion, conversionOf } from "../_core/guard/conversion.ts";
import type { Form } from "../_core/guard/form.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { anyOf, type Schema } from "./_keywords.ts";
import { takesOnlyObjects } from "./_only_objects.ts";
import type { Writing } from "./_writing.ts";

/** `guard` without the outer conversions that leave its schema as it is, such as `as.Trimmed`. */
export function untidied(guard: AnyGuard): AnyGuard {
  const conversion = conversionOf(guard);
  return conversion?.is === "string"
    ? untidied(conversion.takeOff(guard))
    : guard;
}

/** Whether `guard` had its `id` before a conversion, so that the name is that of the finished value. */
export function isNamedAsFinished(guard: AnyGuard): boolean {
  const conversion = conversionOf(guard);
  return !!conversion &&
    partOf(conversion.marked).marks?.named === partOf(guard).marks?.named;
}

/** The first conversion of what is sent for `guard`, and the guard for what that makes. */
export function firstConversion(
  guard: AnyGuard,
): [Conversion, AnyGuard] | undefined {
  const own = conversionOf(guard), form = formOf(guard);
  if (own) return [own, own.takeOff(guard)];
  // Objects are sent as one, with the keys of each member.
  if (
    form.is !== "intersection" ||
    form.members.every((member) => takesOnlyObjects(member, true))
  ) return undefined;
  const { conjunctsOf, hoistConversion, allOf } = form.joiner;
  const hoisted = hoistConversion(conjunctsOf(form.members.map(untidied)));
  return hoisted && [hoisted[0], allOf(hoisted[1])];
}

/** The schema of what is sent as text for a value that JSON cannot hold. */
export function textSchema(form: Form, w: Writing): Schema | undefined {
  if (form.is === "opaque" && form.className === "Date") {
    return { type: "string", format: "date-time" };
  }
  if (form.is === "type" && form.type === "bigint") {
    return { type: "string", pattern: "^[+-]?\\d+$" };
  }
  if (form.is === "collection" && form.Class === Set) {
    return { type: "array", items: w.convert(form.value, "[*]") };
  }
}

/** `schema`, or a string in place of its numbers or booleans. */
export function orString(schema: Schema): Schema {
  return ["number", "integer", "boolean"].includes(schema.type as string)
    ? anyOf([schema, { type: "string" }])
    : schema;
}
