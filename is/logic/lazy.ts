import { delegatesOf } from "../../_core/guard/delegates.ts";
import { type Check, descriptionOf } from "../../_core/guard/description.ts";
import type { LazyForm } from "../../_core/guard/form.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { need } from "../../_core/guard/need.ts";
import { formOf, needPart, partOf } from "../../_core/guard/part.ts";
import { RECURSION } from "../../_core/recursion/recursion.ts";
import { recursive } from "../../_core/recursion/recursive.ts";
import type { Run } from "../../_core/recursion/run.ts";
import { isTooDeep, tooDeepFault } from "../../_core/recursion/too_deep.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";

/** Refuses a guard that comes back to `form` with the same value, as it would take every value for a cycle. */
function needProgress(form: LazyForm, guard: AnyGuard): void {
  const reached = new Set([formOf(guard)]);
  for (const each of reached) {
    need(
      each !== form,
      "Lazy",
      "a guard that enters the value before it recurses",
    );
    for (const next of delegatesOf(each)) reached.add(formOf(next));
    if (each.is === "opaque" && each.source) reached.add(formOf(each.source));
  }
}

/** The guards around a `Lazy` were built before it could say that it is for `parse` alone, so it throws for them. */
function checkOf(target: AnyGuard): Check {
  const { check, parseOnly } = partOf(target);
  if (!parseOnly) return check;
  return (x, run) => (run as Run).isAsked ? target(x) : check(x, run);
}

/**
 * Accepts what the guard that `get` returns does, asking for it on first use so
 * that a guard can contain itself.
 *
 * Recursion goes 1,000 levels deep, and cyclic data that fits passes.
 *
 * ```ts
 * import { invariant, is, type Predicate } from "@proven/is";
 *
 * type Tree = { children: Tree[] };
 * const isTree: Predicate<Tree> = is.ObjectOf({
 *   children: is.ArrayOf(is.Lazy(() => isTree)),
 * });
 * invariant(isTree({ children: [{ children: [] }] }));
 * ```
 */
export function isLazy<T, P extends Predicate<T> = Predicate<T>>(
  get: () => P,
): Guard<PredicateType<P>, Part<P>, InputOf<P>> {
  need(
    typeof get === "function" && !descriptionOf(get),
    "Lazy",
    "a function that returns a guard",
  );
  let guard: AnyGuard | undefined;
  function target(): AnyGuard {
    if (guard) return guard;
    try {
      guard = get();
      needPart(guard, "Lazy");
      needProgress(form, guard);
      return guard;
    } catch (error) {
      guard = undefined;
      throw error;
    }
  }
  const check = recursive(() => checkOf(target()), true);
  const form: LazyForm = {
    is: "lazy",
    target,
    explain: (value, inquiry) => [
      isTooDeep(check, value, inquiry)
        ? tooDeepFault()
        : { guard: target(), value },
    ],
  };
  return buildNamed({
    kind: "Lazy",
    args: [get],
    form,
    check,
    expected: "a valid value",
    recursion: RECURSION,
  });
}
