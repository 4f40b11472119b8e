import { distinct, needLengths } from "../../_core/reflect/arrays.ts";
import { build, checkOf, maskOf } from "../../_core/guard/build.ts";
import { inMask } from "../../_core/guard/mask.ts";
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
  const { minLength = 0, maxLength = Infinity, uniqueBy } = options = {
    ...options,
  };
  const item = checkOf(guard, "ArrayOf");
  const mask = uniqueBy ? 0 : maskOf(guard);
  needLengths("ArrayOf", minLength, maxLength);
  if (uniqueBy) checkOf(uniqueBy, "ArrayOf uniqueBy");
  return build(function isArrayOf(x) {
    let calling;
    try {
      if (!Array.isArray(x)) return false;
      const length = x.length;
      if (length < minLength || length > maxLength) return false;
      for (
        let i = 0, check = uniqueBy ? distinct(item, uniqueBy) : item;
        i < length;
        i++
      ) {
        const value = x[i];
        if (!inMask(value, mask)) {
          calling = true;
          if (!check(value)) return false;
          calling = false;
        }
      }
      return true;
    } catch (error) {
      if (calling) throw error;
      return unreadable();
    }
  }, {
    kind: "ArrayOf",
    args: [guard, options],
    expected: "array",
    items: [guard, minLength, maxLength, uniqueBy],
  }, [guard]);
}
