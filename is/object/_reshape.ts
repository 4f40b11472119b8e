import { needFields } from "../../_core/guard/fields.ts";
import type { ObjectForm } from "../../_core/guard/form.ts";
import { formOf } from "../../_core/guard/part.ts";
import { withMarksOf } from "../../_core/guard/same_as.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import { underOptional } from "../../as/_optionality.ts";
import { isIntersectionOf } from "../logic/intersection_of.ts";
import { isObjectOf } from "./object_of.ts";
import { isStrictOf } from "./strict_of.ts";

/**
 * Builds an object guard again with each field changed, or dropped where
 * `change` gives none. Strictness and intersections stay as they were.
 */
export function reshape<G>(
  guard: AnyGuard,
  name: string,
  change: (field: AnyGuard, key: string | symbol) => AnyGuard | false,
): G {
  const fields = needFields(guard, name), form = formOf(guard);
  if (form.is === "optional") {
    return underOptional(guard, (inner) => reshape(inner, name, change));
  }
  if (form.is === "intersection") {
    const members = form.members.map((member) =>
      reshape<AnyGuard>(member, name, change)
    );
    return withMarksOf(guard, isIntersectionOf(members));
  }
  const entries = Reflect.ownKeys(fields).map((
    key,
  ) => [key, change(fields[key]!, key)]);
  const loose = isObjectOf<Fields>(
    Object.fromEntries(entries.filter(([, field]) => field)),
  );
  return withMarksOf(
    guard,
    (form as ObjectForm).strict ? isStrictOf(loose) : loose,
  );
}
