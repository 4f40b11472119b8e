// In an intersection, no other member converts what `as.Mapped` or `as.Catch`
// has made. The others parse what was sent, and only add their own keys.
import { type Step, UNREADABLE } from "../../_core/explain/step.ts";
import { rivalsFault, sourceOf } from "../../_core/guard/conversion.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import { ListMap } from "../../_core/guard/list_map.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { Bag } from "../../_core/plan/parts.ts";
import type { Merge } from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import { isRefused, type Readers } from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import {
  canHaveFields,
  enumerableKeys,
  isPlain,
} from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { holdsFunctions } from "./_functions.ts";
import { sumOf } from "./_sum.ts";

/** For each walk, what `filled` has given. Readers remember an object by its identity. */
const FILLED = /* @__PURE__ */ new WeakMap<Walk, ListMap<Bag>>();

/** `x`, with the keys that only `made` has. Nothing unless both are objects of fields. */
function filled(x: unknown, made: unknown, walk: Walk): Bag | false {
  if (!canHaveFields(x) || !attempt(isPlain, made)) return false;
  return attempt(
    (made) =>
      enumerableKeys(made).every((key) => key in x)
        ? x
        : obtain(FILLED, walk, () => new ListMap())
          .obtain([x, made], () => ({ ...made, ...x })),
    made as Bag,
  );
}

/** The guards within `guard` that have a say in the value at `key`. */
function guardsAt(guard: AnyGuard, key: string | symbol): AnyGuard[] {
  const form = formOf(guard);
  if (sourceOf(guard)) return [guard];
  if (form.is === "record") return form.except?.has(key) ? [] : [form.value];
  if (form.is !== "object") {
    return delegatesOf(form).flatMap((each) => guardsAt(each, key));
  }
  return Object.hasOwn(form.fields, key) ? [form.fields[key]!] : [];
}

function listFault(): Step {
  const reason =
    "has a list that as.Mapped makes, without a key that another member of an intersection declares";
  return { code: "custom", reason };
}

/** Makes what adds the keys of `others` to a value. Whoever uses that checks the sum. */
export function lowerMerge(
  others: AnyGuard,
  planner: Planner,
): (readers: Readers) => Merge {
  const node = planner.nodeOf(others);
  const known = new Map<AnyGuard, boolean>();
  const isMade = (guard: AnyGuard): boolean =>
    obtain(known, guard, () => holdsFunctions(guard));

  /** Whether the others' functions have made something else at `key`, which no check of ours could tell. */
  function clashes(key: string | symbol, ours: Bag, theirs: Bag): boolean {
    return !Object.is(ours[key], theirs[key]) &&
      guardsAt(others, key).some(isMade);
  }

  return (readers) => (made, x, walk) => {
    const given = filled(x, made, walk), ours = made as Bag;
    if (!given) {
      return isMade(others) ? walk.refuseValue(x, rivalsFault()) : made;
    }
    const theirs = readers.linkTo(node).read(given, walk);
    if (isRefused(theirs)) return walk.refuseAs(others, x);
    // A member that hands its value on declares no keys.
    if (theirs === given && !sourceOf(others)) return made;
    if (
      !isPlain(theirs) ||
      enumerableKeys(ours).some((key) =>
        Object.hasOwn(theirs, key) && clashes(key, ours, theirs)
      )
    ) return walk.refuseValue(x, rivalsFault());
    const sum = attempt((ours) => sumOf(ours, theirs, x, walk), ours);
    if (!sum) return walk.refuseValue(x, UNREADABLE);
    return isRefused(sum) ? walk.refuseValue(x, listFault()) : sum;
  };
}
