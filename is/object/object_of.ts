import { build } from "../../_core/guard/build.ts";
import type { ObjectForm } from "../../_core/guard/form.ts";
import { need, needNoOthers } from "../../_core/guard/need.ts";
import { needPart } from "../../_core/guard/part.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import type { Fields } from "../../_core/types/predicate.ts";
import { checkFields } from "./_fields.ts";
import type { GuardOfFields, UnlessLoose, WithFields } from "./_types.ts";

/**
 * The options of `is.ObjectOf`.
 *
 * ```ts
 * import { invariant, is, type ObjectOptions } from "@proven/is";
 *
 * const options: ObjectOptions = { strict: true };
 * invariant(!is.ObjectOf({}, options)({ a: 1 }));
 * ```
 */
export interface ObjectOptions {
  /** Whether to refuse undeclared string keys, as `is.StrictOf` does. */
  strict?: boolean | undefined;
}

/**
 * Accepts an object or function, but no array, whose fields pass their guards.
 *
 * It reads getters and inherited properties, and a missing key as `undefined`.
 * Other keys pass unchecked and stay in the value; `parse` drops them.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ObjectOf({ id: is.Number });
 * invariant(guard({ id: 1, more: true }));
 * invariant(!guard({}));
 * ```
 */
export function isObjectOf<
  F extends Fields,
  O extends ObjectOptions | number | undefined = undefined,
>(
  fields: F,
  options?: O,
): GuardOfFields<F, UnlessLoose<O>> & WithFields<F> {
  need(
    canHaveFields(fields) && typeof fields === "object",
    "ObjectOf",
    "an object",
  );
  // Spread, since `list.map(is.ObjectOf)` gives an index for the options.
  const { strict, ...others } = { ...options as ObjectOptions };
  needNoOthers("ObjectOf", others);
  const predObj: Fields = Object.freeze({ ...fields });
  const keys = Reflect.ownKeys(predObj);
  const form: ObjectForm = { is: "object", fields: predObj, keys, strict };
  const parts = keys.map((key) =>
    needPart(predObj[key]!, "ObjectOf " + String(key))
  );
  const guard = build<{ predObj: Fields }>({
    kind: "ObjectOf",
    args: [predObj],
    form,
    check: checkFields(form, parts),
    expected: "object",
  }, parts);
  guard.predObj = predObj;
  return guard as never;
}
