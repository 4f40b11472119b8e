import type { Step } from "../../_core/explain/step.ts";
import { objectLeaf, subset } from "../../_core/guard/leaf.ts";
import { literalText } from "../../_core/guard/literal.ts";
import { need } from "../../_core/guard/need.ts";
import { entriesOf } from "../../_core/reflect/collection.ts";
import { isObjectLike, valuesOf } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { CertainItems } from "../../_core/types/certain.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { isMap, isSet } from "../list/map.ts";
import { isPropertyKey } from "../value/presence.ts";
import { isObject } from "./objects.ts";

function withKeys<G>(
  kind: string,
  keys: readonly PropertyKey[],
  has: (x: object, key: PropertyKey) => boolean,
): G {
  need(keys.every(isPropertyKey), kind, "keys");
  function explain(x: unknown): Step[] {
    if (!isObjectLike(x)) return [];
    return keys.filter((key) => attempt((x) => !has(x, key), x)).map((key) => ({
      code: "missing_key",
      path: [key],
      expected: "a value",
      value: undefined,
    }));
  }
  return objectLeaf(
    kind,
    (x) => keys.every((key) => has(x, key)),
    "object with " + keys.map(literalText).join(", "),
    { args: keys, form: { is: "opaque", keys, explain } },
  );
}

/**
 * Accepts an object that has all the keys, as its own or inherited.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.HasKey("size");
 * invariant(guard(new Set()));
 * invariant(!guard([]));
 * ```
 */
export function isHasKey<const L extends readonly PropertyKey[]>(
  ...keys: L
): Inexact<object & Record<CertainItems<L> & PropertyKey, unknown>> {
  return withKeys("HasKey", keys, Reflect.has);
}

/**
 * Accepts an object that has all the keys as its own.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.HasOwn("size");
 * invariant(guard({ size: 1 }));
 * invariant(!guard(new Set()));
 * ```
 */
export function isHasOwn<const L extends readonly PropertyKey[]>(
  ...keys: L
): Inexact<object & Record<CertainItems<L> & PropertyKey, unknown>> {
  return withKeys("HasOwn", keys, Object.hasOwn);
}

/**
 * Accepts an array, set, map or object that has all of `values` among its
 * values.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.Including("admin");
 * invariant(guard(["user", "admin"]));
 * invariant(!guard(["user"]));
 * ```
 */
export function isIncluding(...values: unknown[]): Inexact<object> {
  return subset(
    "Including",
    [isObject],
    (x) => {
      const Class = isSet(x) ? Set : isMap(x) && Map;
      const held = Class
        ? Array.from(entriesOf(Class, x), ([, value]) => value)
        : valuesOf(x);
      return values.every((value) => held.includes(value));
    },
    {
      expected: "collection with " + values.map(literalText).join(", "),
      args: values,
    },
  );
}
