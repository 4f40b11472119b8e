import { converts } from "../../_core/guard/conversion.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import type { Form, ObjectForm } from "../../_core/guard/form.ts";
import type { Shape } from "../../_core/guard/joint.ts";
import { later } from "../../_core/guard/later.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import type { Node } from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { lowerShape } from "./_containers.ts";
import { lowerIntersection } from "./_intersection.ts";
import { isOrdered, lowerUnion } from "./_union.ts";

/** Whether a guard of this form makes a copy or calls the user's code by itself. */
function doesMoreThanCheck(form: Form): boolean {
  switch (form.is) {
    case "opaque":
      return !!form.custom;
    case "array":
      return !!form.item;
    case "object":
    case "record":
    case "tuple":
    case "collection":
    case "refine":
    case "lazy":
      return true;
    case "any":
    case "type":
    case "literal":
    case "string":
    case "number":
    case "optional":
    case "union":
    case "intersection":
    case "not":
      return false;
  }
}

/** Whether the check of `guard` is all there is to do. */
function isLeaf(guard: AnyGuard, { from }: Planner): boolean {
  if (partOf(guard).recursion || converts(guard)) return false;
  if (from && converts(guard, isOrdered)) return false;
  const forms = new Set([formOf(guard)]);
  for (const form of forms) {
    if (doesMoreThanCheck(form)) return false;
    for (const delegate of delegatesOf(form)) forms.add(formOf(delegate));
  }
  return true;
}

/** The node of a guard that has no conversion of its own. */
export function lowerForm(guard: AnyGuard, planner: Planner): Node {
  if (isLeaf(guard, planner)) return { kind: "leaf", guard };
  const { form, recursion } = partOf(guard);
  const ofShape = (shape: Shape): Node =>
    lowerShape(shape, !!recursion, planner);
  switch (form.is) {
    case "any":
    case "type":
    case "literal":
    case "string":
    case "number":
    case "opaque":
    case "not":
      return { kind: "opaque", guard };
    case "object":
      return ofShape({ ...form, closed: form.strict ? [form] : [] });
    case "record":
      return ofShape({ is: "object", fields: {}, closed: [], record: form });
    case "array":
      return ofShape({
        is: "list",
        lists: [form],
        itemAt: () => form.item!,
        rests: [],
      });
    case "tuple":
      return ofShape({
        is: "list",
        lists: [form],
        itemAt: form.itemAt,
        rests: form.placeInRest ? [form] : [],
      });
    case "collection":
      return ofShape(form);
    case "union":
      return lowerUnion(guard, planner);
    case "intersection":
      return lowerIntersection(guard, form, planner);
    case "optional":
      return {
        kind: "optional",
        guard: form.inner,
        inner: planner.nodeOf(form.inner),
        takesUndefined: !form.exact,
      };
    case "refine":
      return {
        kind: "refine",
        guard: form.inner,
        inner: planner.nodeOf(form.inner),
        faultsOf: form.faultsOf,
        needs: form.needs && {
          keys: (formOf(form.needs) as ObjectForm).keys,
          node: converts(form.inner) ? undefined : planner.nodeOf(form.needs),
        },
      };
    case "lazy":
      return {
        kind: "lazy",
        guard: form.target,
        target: later(() => planner.nodeOf(form.target())),
      };
  }
}
