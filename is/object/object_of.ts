import { build, need } from "../../_core/guard/build.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import { checkFields } from "./_fields.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import type { GuardOfFields, WithFields } from "./_types.ts";

/**
 * Accepts an object or function, but no array, whose fields pass their guards.
 *
 * It reads getters and inherited properties, and a missing key as `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ObjectOf({ id: is.Number });
 * invariant(guard({ id: 1, more: true }));
 * invariant(!guard({}));
 * ```
 */
export function isObjectOf<F extends Fields>(
  fields: F,
): GuardOfFields<F> & WithFields<F> {
  need(
    canHaveFields(fields) && typeof fields === "object",
    "ObjectOf",
    "an object",
  );
  const predObj: Fields = Object.freeze({ ...fields });

  const keys = Reflect.ownKeys(predObj);
  const parts = keys.map((key) => predObj[key]!);
  const guard = build<AnyGuard & { predObj: Fields }>(
    checkFields(keys, parts),
    {
      kind: "ObjectOf",
      args: [predObj],
      expected: "object",
      explain: (x, report) =>
        canHaveFields(x) &&
        keys.every((key, i) => report.field(parts[i]!, key)),
    },
    parts,
  );
  guard.predObj = predObj;
  return guard as never;
}
