// What a schema of the input has to know of conversions.
import {
  type Conversion,
  conversionOf,
  converts,
  sourceOf,
} from "../_core/guard/conversion.ts";
import type {
  Form,
  IntersectionForm,
  ObjectForm,
} from "../_core/guard/form.ts";
import type { ObjectShape } from "../_core/guard/joint.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { namedGuardsAt } from "../is/logic/_alternatives.ts";
import { isUnknown } from "../is/value/primitives.ts";
import { isForeign } from "../parse/text/_declared.ts";
import { anyOf, type Schema } from "./_keywords.ts";
import { takesOnlyObjects } from "./_only_objects.ts";
import type { Writing } from "./_writing.ts";

/** `guard` without the outer conversions that leave its schema as it is, such as `as.Trimmed`. */
export function untidied(guard: AnyGuard): AnyGuard {
  const conversion = conversionOf(guard);
  return conversion?.is === "string" || conversion?.is === "catch"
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
    form.members.every((member) =>
      takesOnlyObjects(member, true) || isForeign(formOf(member))
    )
  ) return undefined;
  const { conjunctsOf, hoistConversion, allOf } = form.joiner;
  // What a `Lazy` or a `Refine` wraps is listed beside it, and must not be met again within it.
  const conjuncts = conjunctsOf(form.members.map(untidied)).flatMap((each) => {
    const form = conversionOf(each) ? undefined : formOf(each);
    if (form?.is === "lazy") return [];
    return form?.is === "refine" ? form.around(isUnknown) : each;
  });
  const hoisted = hoistConversion(conjuncts);
  return hoisted && [hoisted[0], allOf(hoisted[1])];
}

/** The members of an intersection as one object, if they share a key that is sent as something else. */
export function joinedForSources(
  { members, joiner }: IntersectionForm,
): ObjectForm | undefined {
  const conjuncts = joiner.conjunctsOf(members);
  const isObject = (guard: AnyGuard): boolean =>
    formOf(guard).is === "object" && !conversionOf(guard);
  if (!conjuncts.every(isObject)) return undefined;
  const { fields, closed } = joiner.jointOf(conjuncts).shape as ObjectShape;
  const keys = Reflect.ownKeys(fields);
  const isShared = (key: string | symbol): boolean =>
    conjuncts.flatMap((each) => namedGuardsAt(each, key)).length > 1;
  return keys.some((key) => isShared(key) && converts(fields[key]!, sourceOf))
    ? { is: "object", fields, keys, strict: closed.length > 0 }
    : undefined;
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
