import { checkOf, need } from "../../_core/guard/build.ts";
import { descriptionOf } from "../../_core/guard/description.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { explainLater, RECURSION } from "../../_core/recursion/pending.ts";
import { recursive } from "../../_core/recursion/recursion.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";

/** The guards that `guard` hands the very same value to. */
function delegatesOf(guard: AnyGuard): AnyGuard[] {
  const { kind = "", args, inner, target } = descriptionOf(guard) ?? {};
  const delegate = inner ?? target?.();
  if (delegate) return [delegate];
  return /^(UnionOf|IntersectionOf|Not)$/.test(kind)
    ? args!.flat() as AnyGuard[]
    : [];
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
  const target = (): AnyGuard => {
    if (guard) return guard;
    try {
      checkOf(guard = get(), "Lazy");
      // Such a guard would take every value for a cycle, and so accept it.
      const reached = new Set([guard]);
      for (const each of reached) {
        for (const next of delegatesOf(each)) reached.add(next);
      }
      need(
        ![...reached].some((each) => descriptionOf(each)?.target === target),
        "Lazy",
        "a guard that enters the value before it recurses",
      );
      return guard;
    } catch (error) {
      guard = undefined;
      throw error;
    }
  };
  const step = recursive(() => checkOf(target(), "Lazy"), true);
  return buildNamed(step, {
    kind: "Lazy",
    args: [get],
    target,
    recursion: RECURSION,
    explain: explainLater(step, target),
  });
}
