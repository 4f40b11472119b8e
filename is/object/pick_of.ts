import { needFields } from "../../_core/guard/fields.ts";
import { need } from "../../_core/guard/need.ts";
import type { Guard } from "../../_core/types/inexact.ts";
import type { AnyGuard, Flat, Predicate } from "../../_core/types/predicate.ts";
import { reshape } from "./_reshape.ts";
import type { WithFields } from "./object_of.ts";

function select<G>(
  name: string,
  guard: AnyGuard,
  keys: readonly PropertyKey[],
  keep: boolean,
): G {
  const fields = needFields(guard, name);
  need(Array.isArray(keys), name, "an array of keys");
  for (const key of keys) {
    need(
      Object.hasOwn(fields, key),
      name,
      `a declared key in place of ${String(key)}`,
    );
  }
  const listed = new Set(
    keys.map((key) => typeof key === "number" ? `${key}` : key),
  );
  return reshape(
    guard,
    name,
    (field, key) => listed.has(key) === keep && field,
  );
}

/**
 * Accepts an object by only the listed fields of an object guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.PickOf(is.ObjectOf({ a: is.Number, b: is.String }), ["a"]);
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ b: "x" }));
 * ```
 */
export function isPickOf<T, F, K extends keyof T, P = unknown>(
  guard: Predicate<T> & WithFields<F> & P,
  keys: readonly K[],
): Guard<Flat<Pick<T, K>>, P> & WithFields<Flat<Pick<F, K & keyof F>>> {
  return select("PickOf", guard, keys, true);
}

/**
 * Accepts an object by all but the listed fields of an object guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.OmitOf(is.ObjectOf({ a: is.Number, b: is.String }), ["b"]);
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ b: "x" }));
 * ```
 */
export function isOmitOf<T, F, K extends keyof T, P = unknown>(
  guard: Predicate<T> & WithFields<F> & P,
  keys: readonly K[],
): Guard<Flat<Omit<T, K>>, P> & WithFields<Flat<Omit<F, K>>> {
  return select("OmitOf", guard, keys, false);
}
