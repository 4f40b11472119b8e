import type { Check } from "../../_core/guard/description.ts";
import type { Report } from "../../_core/explain/fault.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { enumerableKeys, isObjectLike } from "../../_core/reflect/objects.ts";
import { RECURSION, reportTooDeep } from "../../_core/recursion/pending.ts";
import { receivedOf } from "../../_core/explain/received.ts";
import { recursive } from "../../_core/recursion/recursion.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import { hasMethods } from "../builtin/_methods.ts";
import { isPlainObject } from "../object/objects.ts";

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

/** The keys of a container that JSON writes in full; `false` for any other value. */
function keysOf(x: unknown): (string | number)[] | false {
  if (!Array.isArray(x) && !isPlainObject(x)) return false;
  const keys = enumerableKeys(x);
  if (Array.isArray(x)) {
    return keys.length === x.length && !hasMethods(x, "toJSON") &&
      keys.map((_, i) => i);
  }
  return keys.every((key) => typeof key === "string") && keys as string[];
}

function jsonValue<G>(): G {
  const contents = (x: unknown): boolean => {
    const keys = keysOf(x);
    if (keys) {
      for (const key of keys) {
        if (!step((x as Record<string, unknown>)[key])) return false;
      }
    }
    return !!keys;
  };
  const step: Check = recursive(
    () => (x) =>
      isObjectLike(x)
        ? contents(x)
        : x === null || typeof x === "string" || typeof x === "boolean" ||
          Number.isFinite(x),
    false,
  );
  const check: Check = (x) => attempt(step, x);
  /** Follows the first bad child down to the fault, or to where a cycle closes. */
  const explain = (x: unknown, report: Report): unknown => {
    if (reportTooDeep(check, x, report)) return;
    const path: PropertyKey[] = [], seen = new Set();
    attempt(() => {
      for (let keys; !seen.has(x) && (keys = keysOf(x));) {
        const holder = x as Record<string, unknown>,
          key = keys.find((key) => !check(holder[key]));
        seen.add(x);
        if (key === undefined) break;
        path.push(key);
        x = holder[key];
      }
    }, x);
    return report.add({
      path,
      received: path.length && seen.has(x) ? "cycle" : receivedOf(x),
    });
  };
  return buildNamed(check, {
    kind: "JsonValue",
    expected: "JSON value",
    recursion: RECURSION,
    explain,
  });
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
export const isJsonValue: Inexact<JsonValue> = /* @__PURE__ */ jsonValue();
