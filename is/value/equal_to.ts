import { need } from "../../_core/guard/build.ts";
import type { Check } from "../../_core/guard/description.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { leaf } from "../../_core/guard/leaf.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { RECURSION, reportTooDeep } from "../../_core/recursion/pending.ts";
import { recursive } from "../../_core/recursion/recursion.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import { type Compare, equalBy, identical } from "./_equal.ts";

/** Makes a deep comparison, which has a recursive guard's limits and costs. */
function deepCompare(): Compare {
  const checks = new WeakMap<object, Check>();
  return function compare(wanted, x): boolean {
    if (!isObjectLike(wanted)) return identical(wanted, x);
    if (!checks.has(wanted)) {
      checks.set(
        wanted,
        recursive(
          () => (x) => equalBy(compare, wanted, x),
          true,
        ),
      );
    }
    return checks.get(wanted)!(x);
  };
}

/** The value is not shown in the issue, as it may be a secret. */
function equality<G>(kind: string, value: unknown, check: Check): G {
  return leaf(kind, check, "a value equal to the given one", {
    args: [value],
    code: "invalid_value",
    recursion: RECURSION,
    explain: (x, report) =>
      reportTooDeep(RECURSION.scope((x) => attempt(check, x)), x, report),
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
  const compare = deepCompare();
  return equality("EqualTo", value, (x) => compare(value, x));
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
  return equality("ShallowEqualTo", value, (x) => equalBy(identical, value, x));
}

/** The JSON of `x`, unless it has more than `most` values, as shared references soon would. */
function jsonOf(x: unknown, most: number): string | undefined {
  const text = JSON.stringify(
    x,
    (_, part) =>
      /^(undefined|function|symbol)$/.test(typeof part) || most-- > 0
        ? part
        : undefined,
  );
  return most < 0 ? undefined : text;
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
  const compare = deepCompare(), wanted = JSON.parse(text);
  return equality("JsonEqualTo", value, (x) => {
    const found = jsonOf(x, text.length);
    return !!found && compare(wanted, JSON.parse(found));
  });
}
