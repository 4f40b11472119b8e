// The option `needs` of `is.Refine` and `is.RefineBy`.
import { fieldsOf } from "../../_core/guard/fields.ts";
import { need } from "../../_core/guard/need.ts";
import { formOf } from "../../_core/guard/part.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { Flat } from "../../_core/types/flat.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import { isObjectOf } from "../object/object_of.ts";
import { isPath } from "./_refinement.ts";

/**
 * The option of `is.Refine` and `is.RefineBy` for a rule across the fields `K`.
 *
 * ```ts
 * import type { NeedsOption } from "@proven/is";
 *
 * const option: NeedsOption<"from" | "to"> = { needs: ["from", "to"] };
 * ```
 */
export interface NeedsOption<K = PropertyKey> {
  /** The only fields that the test sees. It runs once they have passed, whatever the others did. */
  needs: readonly K[];
}

/**
 * What a test that needs the keys `K` sees of a `T`: all of it, if no keys are
 * known.
 *
 * ```ts
 * import type { Needed } from "@proven/is";
 *
 * const seen: Needed<{ from: number; to: number }, "to"> = { to: 2 };
 * ```
 * @ignore
 */
export type Needed<T, K> = [K] extends [never] ? T
  : unknown extends K ? T
  : Flat<Pick<T, K & keyof T>>;

/**
 * Asks of the option `needs` that its keys `K` are those of `T`. It refuses
 * options typed `any`, which are left to the other overloads.
 *
 * ```ts
 * import type { AmongKeys } from "@proven/is";
 *
 * const option: AmongKeys<"to", { to: number }> = { needs: ["to"] };
 * ```
 * @ignore
 */
export type AmongKeys<K, T> = unknown extends K ? never : NeedsOption<keyof T>;

/** The fields of an object guard, which may have been refined already. */
function fieldsUnder(guard: AnyGuard): Fields | undefined {
  const form = formOf(guard);
  return form.is === "refine" ? fieldsUnder(form.inner) : fieldsOf(guard);
}

/** The object guard for those fields of `guard` that the builder `name` was given as `needs`. */
export function neededOf(
  name: string,
  guard: AnyGuard,
  keys: readonly PropertyKey[],
): AnyGuard {
  need(
    isPath(keys),
    name,
    'needs to be a list of keys, such as ["from", "to"]',
  );
  const fields = fieldsUnder(guard);
  need(fields, name, "an object guard, for the option needs");
  const entries = keys.map((key) => {
    const wanted = `a declared key in place of ${String(key)}`;
    need(Object.hasOwn(fields, key), name, wanted);
    return [key, fields[key]];
  });
  return isObjectOf<Fields>(Object.fromEntries(entries));
}

/** Has `test` see no other keys, whether or not their fields have passed. */
export function seeingOnly<T>(
  keys: readonly PropertyKey[],
  test: (x: unknown) => T,
): (x: unknown) => T {
  const own = [...keys];
  return (x) => {
    const entries = own.map((key) => [key, peek(x, key)]);
    return test(
      Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
    );
  };
}
