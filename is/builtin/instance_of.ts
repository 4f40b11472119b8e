import { leaf } from "../../_core/guard/leaf.ts";
import type { Predicate } from "../../_core/types/predicate.ts";
import { type AnyClass, classText, type Instance } from "./_class.ts";

/**
 * Accepts what `instanceof` takes for an instance of the class.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.InstanceOf(Error);
 * invariant(guard(new TypeError()));
 * invariant(!guard({}));
 * ```
 */
export function isInstanceOf<C extends AnyClass>(
  Class: C,
): Predicate<Instance<C>> {
  return leaf(
    "InstanceOf",
    (x: unknown) => x instanceof Class,
    "instance of " + classText(Class, "InstanceOf"),
    { args: [Class] },
  );
}
