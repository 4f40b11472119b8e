import { fieldsOf, needFields } from "../../_core/guard/fields.ts";
import type { ObjectForm } from "../../_core/guard/form.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import { withMarks, withMarksOf } from "../../_core/guard/same_as.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import { underOptional } from "../../as/_optionality.ts";
import { isIntersectionOf } from "../logic/intersection_of.ts";
import { isObjectOf } from "./object_of.ts";
import { isStrictOf } from "./strict_of.ts";

/** `made` with the marks of `source`, and a default that lacks the keys which `made` has dropped. */
function withFittingMarks<G>(source: AnyGuard, made: AnyGuard): G {
  const marked = withMarksOf<AnyGuard>(source, made);
  const fallback = partOf(source).marks?.fallback, kept = fieldsOf(made)!;
  const dropped = Reflect.ownKeys(fieldsOf(source)!).filter((key) =>
    !Object.hasOwn(kept, key)
  );
  if (!fallback || !dropped.length) return marked as G;
  function make(): unknown {
    const value = fallback!.make() as Record<PropertyKey, unknown>;
    const keys = Reflect.ownKeys(kept).filter((key) => key in value);
    return Object.fromEntries(keys.map((key) => [key, value[key]]));
  }
  return withMarks(marked, { fallback: { ...fallback, make } }) as G;
}

/**
 * Builds an object guard again with each field changed, or dropped where
 * `change` gives none. Strictness, looseness and intersections stay as they were.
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
  // It stands for the other keys of `is.LooseOf`, and goes on leaving out those that were declared.
  if (form.is === "record") return guard as G;
  if (form.is === "intersection") {
    const members = form.members.map((member) =>
      reshape<AnyGuard>(member, name, change)
    );
    return withFittingMarks(guard, isIntersectionOf(members));
  }
  const entries = Reflect.ownKeys(fields).map((
    key,
  ) => [key, change(fields[key]!, key)]);
  const loose = isObjectOf<Fields>(
    Object.fromEntries(entries.filter(([, field]) => field)),
  );
  return withFittingMarks(
    guard,
    (form as ObjectForm).strict ? isStrictOf(loose) : loose,
  );
}
