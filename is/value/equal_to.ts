import type { Check } from "../../_core/guard/description.ts";
import type { JsonRule } from "../../_core/guard/form.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { need } from "../../_core/guard/need.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { RECURSION } from "../../_core/recursion/recursion.ts";
import { recursive } from "../../_core/recursion/recursive.ts";
import type { Run } from "../../_core/recursion/run.ts";
import { isTooDeep, tooDeepFault } from "../../_core/recursion/too_deep.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { type Compare, equalBy, identical } from "./_equal.ts";

/** Makes the check for deep equality with `wanted`, which has a recursive guard's limits and costs. */
function deepEquality(wanted: unknown): Check {
  const checks = new WeakMap<object, Check>();
  const levelOf = (wanted: object): Check => (x, run) => {
    try {
      return equalBy(compare, wanted, x, run as Run);
    } catch (error) {
      return (run as Run).refuseAfter(error);
    }
  };
  const checkOf = (wanted: object): Check =>
    obtain(checks, wanted, () => recursive(() => levelOf(wanted), true));
  const compare: Compare = (wanted, x, run) =>
    isObjectLike(wanted) ? checkOf(wanted)(x, run) : identical(wanted, x);
  return (x, run) => compare(wanted, x, run as Run);
}

/** The value is not shown in the issue, as it may be a secret. */
function equality<G>(
  kind: string,
  value: unknown,
  check: Check,
  json?: JsonRule,
): G {
  return buildNamed({
    kind,
    args: [value],
    form: {
      is: "opaque",
      json,
      explain: (x, inquiry) =>
        isTooDeep(check, x, inquiry) ? [tooDeepFault()] : [],
    },
    check,
    expected: "a value equal to the given one",
    fault: { code: "invalid_value" },
    recursion: RECURSION,
  });
}

/**
 * Accepts a value deeply equal to the given one, through cycles, dates, maps
 * and sets.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.EqualTo({ ids: new Set([1]) });
 * invariant(guard({ ids: new Set([1]) }));
 * invariant(!guard({ ids: [1] }));
 * ```
 */
export function isEqualTo<T>(value: T): Inexact<T> {
  return equality("EqualTo", value, deepEquality(value), { values: [value] });
}

/**
 * Accepts a value of the same kind whose parts are identical to the given
 * one's.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ShallowEqualTo([1, 2]);
 * invariant(guard([1, 2]));
 * invariant(!guard([1, [2]]));
 * ```
 */
export function isShallowEqualTo<T>(value: T): Inexact<T> {
  const check: Check = (x, run) =>
    attempt((x) => equalBy(identical, value, x, run as Run), x);
  return equality("ShallowEqualTo", value, check);
}

/** The JSON of `x`, unless it has more than `most` values, as shared references soon would. */
function jsonOf(x: unknown, most: number): string | undefined {
  let count = 0;
  const text = JSON.stringify(x, (_, part) => {
    const isWritten = part !== undefined && typeof part !== "function" &&
      typeof part !== "symbol";
    if (isWritten) count++;
    return count > most ? undefined : part;
  });
  return count > most ? undefined : text;
}

/**
 * Accepts a value whose JSON is that of the given one, in any order of keys.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.JsonEqualTo({ a: 1, b: 2 });
 * invariant(guard({ b: 2, a: 1, c: undefined }));
 * invariant(!guard({ a: 1 }));
 * ```
 */
export function isJsonEqualTo(value: unknown): Inexact<unknown> {
  const text = attempt((value) => JSON.stringify(value), value);
  need(text, "JsonEqualTo", "a value with a JSON form");
  const wanted: unknown = JSON.parse(text), isWanted = deepEquality(wanted);
  const check: Check = (x, run) => {
    const found = attempt((x) => jsonOf(x, text.length), x);
    return !!found && isWanted(JSON.parse(found), run);
  };
  return equality("JsonEqualTo", value, check, { values: [wanted] });
}
