import type { Inquiry, Step } from "../../_core/explain/step.ts";
import type { Check, Context } from "../../_core/guard/description.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { RECURSION } from "../../_core/recursion/recursion.ts";
import { recursive } from "../../_core/recursion/recursive.ts";
import type { Run } from "../../_core/recursion/run.ts";
import { isTooDeep, tooDeepFault } from "../../_core/recursion/too_deep.ts";
import { isObjectLike, isPlain } from "../../_core/reflect/objects.ts";
import { attempt, peek } from "../../_core/reflect/unreadable.ts";
import type { Inexact } from "../../_core/types/inexact.ts";

/**
 * What JSON can hold.
 *
 * ```ts
 * import { invariant, is, type JsonValue } from "@proven/is";
 *
 * const value: JsonValue = { list: [1, null] };
 * invariant(is.JsonValue(value));
 * ```
 */
export type JsonValue = string | number | boolean | null | JsonValue[] | {
  [key: string]: JsonValue;
};

/** How many parts `x` has, and their keys unless it is an array, if it is a container that JSON writes in full. */
function contentsOf(
  x: unknown,
): { count: number; keys?: string[] } | undefined {
  if (!Array.isArray(x) && !isPlain(x)) return undefined;
  const symbols = Object.getOwnPropertySymbols(x);
  if (
    symbols.some((key) => Object.prototype.propertyIsEnumerable.call(x, key))
  ) return undefined;
  if (!Array.isArray(x)) {
    const keys = Object.keys(x);
    return { count: keys.length, keys };
  }
  // Counting values finds other keys too, and spells no index as a string.
  const count = Object.values(x).length;
  return count === x.length &&
      typeof (x as { toJSON?: unknown }).toJSON !== "function"
    ? { count }
    : undefined;
}

function checkLevel(x: unknown, run?: Context): boolean {
  if (!isObjectLike(x)) {
    return x === null || typeof x === "string" || typeof x === "boolean" ||
      Number.isFinite(x);
  }
  try {
    const contents = contentsOf(x);
    if (!contents) return false;
    const { count, keys } = contents;
    for (let i = 0; i < count; i++) {
      if (!checkJson(x[keys ? keys[i]! : i], run)) return false;
    }
    return true;
  } catch (error) {
    return (run as Run).refuseAfter(error);
  }
}

const checkJson: Check = /* @__PURE__ */ recursive(() => checkLevel, false);

/** The key of the first part of `x` that is no JSON value. */
function badKeyOf(x: unknown, inquiry: Inquiry): string | number | undefined {
  const { count = 0, keys } = attempt(contentsOf, x) || {};
  for (let i = 0; i < count; i++) {
    const key = keys ? keys[i]! : i;
    if (!inquiry.passes(isJsonValue, peek(x, key))) return key;
  }
}

/** Follows the first bad part down to the fault, or to where a cycle closes. */
function explain(x: unknown, inquiry: Inquiry): Step[] {
  if (isTooDeep(checkJson, x, inquiry)) return [tooDeepFault()];
  const path: PropertyKey[] = [], seen = new Set();
  let value = x;
  while (!seen.has(value)) {
    seen.add(value);
    const key = badKeyOf(value, inquiry);
    if (key === undefined) return [{ path, value }];
    path.push(key);
    value = peek(value, key);
  }
  return [{ path, value, received: "cycle" }];
}

/**
 * Accepts what survives a JSON round trip at every depth: no cycle, `NaN`,
 * `undefined` or class instance.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.JsonValue({ list: [1, null] }));
 * invariant(!is.JsonValue({ at: new Date() }));
 * ```
 */
export const isJsonValue: Inexact<JsonValue> = /* @__PURE__ */ buildNamed({
  kind: "JsonValue",
  form: { is: "opaque", json: {}, explain },
  check: checkJson,
  expected: "JSON value",
  recursion: RECURSION,
});
