import {
  catches,
  conversionOf,
  converts,
  isFinal,
  maps,
  sourceOf,
} from "../../_core/guard/conversion.ts";
import type {
  Form,
  IntersectionForm,
  RefineForm,
  UnionForm,
} from "../../_core/guard/form.ts";
import type { Joiner } from "../../_core/guard/joint.ts";
import { later } from "../../_core/guard/later.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import type { Node, Selections } from "../../_core/plan/plan.ts";
import { FINISHED, type Planner } from "../../_core/plan/planner.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { mayBeAbsent } from "../../as/_optionality.ts";
import { isUnknown } from "../../is/value/primitives.ts";
import { lowerShape } from "./_containers.ts";
import {
  isOrdered,
  lowerSelections,
  lowerUnion,
  takesFirst,
} from "./_union.ts";

/** A guard with a conversion has not been opened, whatever its form. */
export function isOfForm(guard: AnyGuard, is: Form["is"]): boolean {
  return formOf(guard).is === is && !conversionOf(guard);
}

/** Whether a guard of this form may refuse a copy for lack of another member's keys. */
function judgesWhole(form: Form): boolean {
  return form.is === "opaque" || form.is === "not" ||
    form.is === "tuple" && !!form.placeInRest;
}

/** The node of a value that must pass some `unions` and some `others`. */
function lowerUnions(
  unions: AnyGuard[],
  others: AnyGuard[],
  joiner: Joiner,
  planner: Planner,
): Node {
  const containers = others.filter((guard) => !judgesWhole(formOf(guard)));
  function nodeOf(members: readonly AnyGuard[], isFirstTry?: boolean): Node {
    const beside = isFirstTry ? containers : others;
    return planner.nodeOfAll(
      [...new Set([...joiner.conjunctsOf(members), ...beside])],
      joiner,
      unions.length > 1,
    );
  }
  if (unions.length === 1) {
    return lowerUnion(unions[0]!, planner, {
      nodeOf: (member) => nodeOf([member]),
      guardOf: (member) => joiner.allOf([member, ...others]),
    });
  }
  const sorted = new Map<Form, Selections>();
  function selectionsOf(guard: AnyGuard): Selections | undefined {
    const form = formOf(guard);
    if (form.is !== "union" || conversionOf(guard)) return undefined;
    return obtain(sorted, form, () => lowerSelections(form, planner));
  }
  return {
    kind: "turns",
    unions,
    isOrdered: (union) => takesFirst(formOf(union) as UnionForm, planner),
    selectionsOf,
    nodeOf,
    readsText: !!planner.from,
  };
}

/** The node of a value that must pass all of `conjuncts`. They make one copy together, so each part is read once. */
export function lowerConjuncts(
  conjuncts: readonly AnyGuard[],
  joiner: Joiner,
  planner: Planner,
): Node {
  const only = (is: Form["is"]): AnyGuard[] =>
    conjuncts.filter((guard) => isOfForm(guard, is));
  const without = (is: Form["is"]): AnyGuard[] =>
    conjuncts.filter((guard) => !isOfForm(guard, is));
  if (only("lazy").length) {
    const target = later(() => planner.nodeOfAll(without("lazy"), joiner));
    return { kind: "lazy", target };
  }
  if (only("refine").length) {
    return only("refine").reduce((inner, guard): Node => {
      const { faultsOf } = formOf(guard) as RefineForm;
      return { kind: "refine", inner, faultsOf, guard: undefined };
    }, planner.nodeOfAll(without("refine"), joiner));
  }
  // An `as.From` within a union is to read what was sent, so its member is chosen first.
  const isHidden = only("union").some((union) => converts(union, sourceOf));
  const hoisted = !isHidden && joiner.hoistConversion(conjuncts);
  if (hoisted) {
    const [conversion, guards] = hoisted, inner = joiner.allOf(guards);
    if (!planner.isFinished) return conversion.lower(inner, planner);
    // A copy by the other members would lack the keys that the function has made.
    return isFinal(conversion)
      ? { kind: "opaque", guard: inner }
      : planner.nodeOf(inner);
  }
  if (only("union").length) {
    return lowerUnions(only("union"), without("union"), joiner, planner);
  }

  const joint = joiner.jointOf(conjuncts), { shape, judges, whole } = joint;
  const node = shape && lowerShape(shape, !!partOf(whole).recursion, planner);
  const copy = node
    ? planner.track?.(node, whole, planner) ?? node
    : planner.nodeOf(isUnknown);
  return judges.length ? { kind: "judged", joint, copy } : copy;
}

export function lowerIntersection(
  guard: AnyGuard,
  form: IntersectionForm,
  planner: Planner,
): Node {
  const { members, joiner } = form;
  return {
    kind: "intersection",
    form,
    planner,
    joined: later(() => planner.nodeOfAll(joiner.conjunctsOf(members), joiner)),
    converts: later(() =>
      converts(guard) || !!planner.from && converts(guard, isOrdered)
    ),
    convertsUndefined: later(() =>
      members.some((member) =>
        !mayBeAbsent(member) && (maps(member) || catches(member))
      )
    ),
    members: later(() =>
      members.map((converts(guard) ? planner.for(FINISHED) : planner).nodeOf)
    ),
  };
}
