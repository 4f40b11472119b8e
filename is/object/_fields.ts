import type { Check, Description } from "../../_core/guard/description.ts";
import type { ObjectForm, OptionalForm } from "../../_core/guard/form.ts";
import { inMask } from "../../_core/guard/mask.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import { unreadable } from "../../_core/reflect/unreadable.ts";

/** V8 keeps a parsed object of this many keys as a hash table, and one of those slows a `for...in` for good. */
const MIN_HASHED = 128;

/** Makes the check of an object's fields, whose guards `parts` describe. */
export function checkFields(
  { fields, keys, strict }: ObjectForm,
  parts: readonly Description[],
): Check {
  const checks = parts.map((part) => part.check);
  const masks = parts.map((part) => part.mask);
  const count = keys.length;

  return function isObjectOf(x, context): boolean {
    if (!canHaveFields(x)) return false;
    let i = 0, calling;
    // `for...in` reads by position, which beats a keyed read at a site that
    // sees many shapes. It serves while the keys come in the expected order.
    // It lists all keys first, which on a typed array is every index.
    walk: if (
      count < MIN_HASHED && !context?.listKeys && !ArrayBuffer.isView(x)
    ) {
      try {
        for (const key in x) {
          if (i === count || key !== keys[i]) break walk;
          const value = x[key];
          if (!inMask(value, masks[i])) {
            calling = true;
            if (!checks[i]!(value, context)) return false;
            calling = false;
          }
          i++;
        }
        if (i === count) return true;
      } catch (error) {
        if (calling) throw error;
      }
    }
    try {
      for (; i < count; i++) {
        const value = x[keys[i]!];
        if (
          !inMask(value, masks[i]) &&
          (!(parts[i]!.form as OptionalForm).exact || keys[i]! in x)
        ) {
          calling = true;
          if (!checks[i]!(value, context)) return false;
          calling = false;
        }
      }
      return !strict ||
        (context?.listKeys ?? Object.keys)(x).every((key) =>
          Object.hasOwn(fields, key)
        );
    } catch (error) {
      if (calling) throw error;
      return unreadable();
    }
  };
}
