import { alias } from "../../_core/guard/alias.ts";
import { conversionOf } from "../../_core/guard/conversion.ts";
import { needFields, withFields } from "../../_core/guard/fields.ts";
import type { ObjectForm } from "../../_core/guard/form.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import { sameAs, withMarksOf } from "../../_core/guard/same_as.ts";
import { hasOnlyKeys } from "../../_core/reflect/keys.ts";
import { enumerableKeys } from "../../_core/reflect/objects.ts";
import type { Guard } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Fields,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import { underOptional } from "../../as/_optionality.ts";
import { hasOptional } from "../../as/optional.ts";
import { isIntersectionOf } from "../logic/intersection_of.ts";
import { suggester } from "./_suggest.ts";
import type { WithFields } from "./_types.ts";
import { isObjectOf } from "./object_of.ts";

function strictObject(fields: Fields): AnyGuard {
  const guard: AnyGuard = isObjectOf(fields, { strict: true });
  const { check } = partOf(guard), ofStrings = formOf(guard) as ObjectForm;
  const form: ObjectForm = {
    ...ofStrings,
    suggest: suggester(ofStrings.keys),
  };
  if (!Object.getOwnPropertySymbols(fields).length) {
    return sameAs(guard, { form });
  }
  form.listKeys = enumerableKeys;
  return sameAs(guard, {
    form,
    check: (x, context) => check(x, context) && hasOnlyKeys(form, x as object),
  });
}

/** Whether some member of an intersection has a rule that the merged fields do not tell of. */
function hasOwnRule(guard: AnyGuard): boolean {
  const form = formOf(guard);
  return form.is === "intersection" && form.members.some((member) => {
    const form = formOf(member);
    return form.is === "object" && form.strict || form.is === "record" ||
      conversionOf(member) || hasOwnRule(member);
  });
}

/**
 * Accepts what an object guard does, unless it has an undeclared own enumerable
 * key.
 *
 * `parse` refuses such a key too. Objects inside stay as they were, and symbol
 * keys are looked at only if the guard declares one.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.StrictOf(is.ObjectOf({ id: is.Number }));
 * invariant(guard({ id: 1 }));
 * invariant(!guard({ id: 1, admin: true }));
 * ```
 */
export function isStrictOf<
  T,
  F,
  P extends Predicate<T> & WithFields<F> = Predicate<T> & WithFields<F>,
>(
  guard: P,
):
  & Guard<PredicateType<P>, P | InexactMark, InputOf<P>>
  & WithFields<P["predObj"]> {
  const fields = needFields(guard, "StrictOf");
  // `as.ExactOptional` keeps `predObj`.
  if (hasOptional(guard)) {
    return underOptional(guard, (inner) => isStrictOf(inner as never));
  }
  const strict = strictObject(fields);
  const same = hasOwnRule(guard)
    ? isIntersectionOf([sameAs(guard, { marks: undefined }), strict])
    : strict;
  return withMarksOf(guard, withFields(alias(same, "StrictOf", guard), fields));
}
