import { build } from "../../_core/guard/build.ts";
import type { Context } from "../../_core/guard/description.ts";
import { needLengths } from "../../_core/guard/lengths.ts";
import { inMask } from "../../_core/guard/mask.ts";
import { needNoOthers } from "../../_core/guard/need.ts";
import { needPart } from "../../_core/guard/part.ts";
import { unreadable } from "../../_core/reflect/unreadable.ts";
import type { Guard, Part } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";

/**
 * The options of `is.ArrayOf`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { ArrayOptions } from "@proven/is";
 *
 * const options: ArrayOptions<string> = { minLength: 1 };
 * is.ArrayOf(is.String, options);
 * ```
 */
export interface ArrayOptions<T> {
  /** The fewest items to accept. */
  minLength?: number | undefined;
  /** The most items to accept. */
  maxLength?: number | undefined;
  /** Gives, for an item that passed, what no two items may share. */
  uniqueBy?: ((item: T) => unknown) | undefined;
}

/**
 * Accepts an array whose items all pass the guard; a hole counts as
 * `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ArrayOf(is.Number);
 * invariant(guard([1, 2]));
 * invariant(!guard([1, "2"]));
 * ```
 */
export function isArrayOf<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
): Guard<PredicateType<P>[], Part<P>, InputOf<P>[]>;
/**
 * Accepts such an array only within the given lengths, and without repeats.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ArrayOf(is.Number, { maxLength: 3, uniqueBy: (n) => n });
 * invariant(guard([1, 2]));
 * invariant(!guard([1, 1]));
 * ```
 */
export function isArrayOf<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
  options: ArrayOptions<PredicateType<P>> | undefined,
): Guard<PredicateType<P>[], P | InexactMark, InputOf<P>[]>;
export function isArrayOf(
  guard: AnyGuard,
  options?: ArrayOptions<unknown>,
): AnyGuard {
  // Spread, since `list.map(is.ArrayOf)` gives an index for the options.
  const given = { ...options };
  const { minLength: min = 0, maxLength: max = Infinity, uniqueBy, ...others } =
    given;
  const part = needPart(guard, "ArrayOf"), { check: checkItem, mask } = part;
  needNoOthers("ArrayOf", others);
  needLengths("ArrayOf", min, max);
  if (uniqueBy) needPart(uniqueBy as AnyGuard, "ArrayOf uniqueBy");

  function isArrayOf(x: unknown, context?: Context): boolean {
    let calling;
    try {
      if (!Array.isArray(x)) return false;
      const length = x.length, seen = uniqueBy && new Set();
      if (length < min || length > max) return false;
      for (let i = 0; i < length; i++) {
        const value = x[i];
        calling = true;
        if (!inMask(value, mask) && !checkItem(value, context)) {
          return false;
        }
        // Each item so far has added one, unless it is a repeat.
        if (seen && seen.add(uniqueBy!(value)).size <= i) return false;
        calling = false;
      }
      return true;
    } catch (error) {
      if (calling) throw error;
      return unreadable();
    }
  }
  return build({
    kind: "ArrayOf",
    args: [guard, given],
    form: { is: "array", item: guard, min, max, uniqueBy },
    check: isArrayOf,
    expected: "array",
  }, [part]);
}
