import { needFields } from "../../_core/guard/fields.ts";
import { fitterFor } from "../../_core/guard/fitter.ts";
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
  const fallback = partOf(source).marks?.fallback;
  const fit = fallback && fitterFor(source, made);
  if (!fit) return marked as G;
  const make = (): unknown => fit(fallback.make());
  return withMarks(marked, { fallback: { ...fallback, make } }) as G;
}

/**
 * Builds an object guard again with each field changed, or dropped where
 * `change` gives none. Strictness, looseness and intersections stay as they were.
 * `prepare` may first take marks off the guard, and off each member.
 */
export function reshape<G>(
  given: AnyGuard,
  name: string,
  change: (field: AnyGuard, key: string | symbol) => AnyGuard | false,
  prepare: (guard: AnyGuard) => AnyGuard = (guard) => guard,
): G {
  const fields = needFields(given, name);
  const guard = prepare(given), form = formOf(guard);
  if (form.is === "optional") {
    return underOptional(
      guard,
      (inner) => reshape(inner, name, change, prepare),
    );
  }
  // It stands for the other keys of `is.LooseOf`, and goes on leaving out those that were declared.
  if (form.is === "record") return guard as G;
  if (form.is === "intersection") {
    const members = form.members.map((member) =>
      reshape<AnyGuard>(member, name, change, prepare)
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
