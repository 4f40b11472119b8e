import { needFields } from "../../_core/guard/fields.ts";
import { need } from "../../_core/guard/need.ts";
import type { CertainItems } from "../../_core/types/certain.ts";
import type { Flat } from "../../_core/types/flat.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import { reshape } from "./_reshape.ts";
import type {
  Omitted,
  Picked,
  Shaped,
  UncertainKeys,
  WithFields,
} from "./_types.ts";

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
 * The others pass unchecked and stay in the value, unless the guard is strict;
 * `parse` drops them.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.PickOf(is.ObjectOf({ a: is.Number, b: is.String }), ["a"]);
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ b: "x" }));
 * ```
 */
export function isPickOf<
  T,
  F,
  K extends PropertyKey,
  P extends Predicate<T> & WithFields<F> = Predicate<T> & WithFields<F>,
  const L extends readonly (keyof PredicateType<P>)[] = readonly [
    K & keyof PredicateType<P>,
    ...(K & keyof PredicateType<P>)[],
  ],
>(
  guard: P,
  keys: L,
): Shaped<
  Picked<PredicateType<P>, L>,
  Flat<Pick<P["predObj"], CertainItems<L> & keyof P["predObj"]>>,
  P | UncertainKeys<L>
> {
  return select("PickOf", guard, keys, true);
}

/**
 * Accepts an object by all but the listed fields of an object guard.
 *
 * An omitted key is not forbidden: it passes unchecked and stays in the value,
 * unless the guard is strict; `parse` drops it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.OmitOf(is.ObjectOf({ a: is.Number, b: is.String }), ["b"]);
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ b: "x" }));
 * ```
 */
export function isOmitOf<
  T,
  F,
  K extends PropertyKey,
  P extends Predicate<T> & WithFields<F> = Predicate<T> & WithFields<F>,
  const L extends readonly (keyof PredicateType<P>)[] =
    readonly (K & keyof PredicateType<P>)[],
>(
  guard: P,
  keys: L,
): Shaped<
  Omitted<PredicateType<P>, L[number]>,
  Flat<Omit<P["predObj"], L[number]>>,
  P | UncertainKeys<L>
> {
  return select("OmitOf", guard, keys, false);
}
