import { checkOf, maskOf } from "../../_core/guard/build.ts";
import type { Check } from "../../_core/guard/description.ts";
import { inMask } from "../../_core/guard/mask.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { unreadable } from "../../_core/reflect/unreadable.ts";

/**
 * Makes the check of an object's fields, in the order of `keys`. A value that
 * passes and may have other keys too is then judged by `ifOtherKeys`.
 */
export const checkFields = (
  keys: readonly (string | symbol)[],
  guards: readonly AnyGuard[],
  ifOtherKeys?: Check,
): Check => {
  const checks = keys.map((key, i) =>
    checkOf(guards[i], "ObjectOf " + String(key))
  );
  const masks = guards.map(maskOf);

  const count = keys.length;
  return function isObjectOf(x) {
    if (!canHaveFields(x)) return false;
    let i = 0, calling, walkedAll;
    // `for...in` reads by position, which beats a keyed read at a site that
    // sees many shapes. It serves while the keys come in the expected order.
    // On a typed array it would first list every index.
    walk: if (!ArrayBuffer.isView(x)) {
      try {
        for (const key in x) {
          if (i === count || key !== keys[i]) break walk;
          const value = x[key];
          if (!inMask(value, masks[i]!)) {
            calling = true;
            if (!checks[i]!(value)) return false;
            calling = false;
          }
          i++;
        }
        walkedAll = true;
      } catch (error) {
        if (calling) throw error;
      }
    }
    for (; i < count; i++) {
      let value;
      try {
        value = x[keys[i]!];
      } catch {
        return unreadable();
      }
      if (!inMask(value, masks[i]!) && !checks[i]!(value)) return false;
    }
    return walkedAll || !ifOtherKeys || ifOtherKeys(x);
  };
};
