import { leaf, objectLeaf } from "../../_core/guard/leaf.ts";
import { need } from "../../_core/guard/need.ts";
import { globalClass } from "../../_core/reflect/builtin.ts";
import type { Predicate } from "../../_core/types/predicate.ts";
import {
  type AnyClass,
  classText,
  globalNameOf,
  type Instance,
} from "./_class.ts";
import type { GlobalGuard } from "./_types.ts";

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
    { args: [Class], form: { is: "opaque", className: globalNameOf(Class) } },
  );
}

/**
 * Accepts an instance of the global class of that name, which it looks up when
 * called; it is `false` where the runtime lacks the class.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.GlobalInstanceOf("AbortSignal")(AbortSignal.abort()));
 * invariant(!is.GlobalInstanceOf("HTMLInputElement")({}));
 * ```
 */
export function isGlobalInstanceOf<Name extends string>(
  name: Name,
): GlobalGuard<Name> {
  need(typeof name === "string", "GlobalInstanceOf", "the name of a class");
  return objectLeaf(
    "GlobalInstanceOf",
    (x) => {
      const Class = globalClass(name);
      return typeof Class === "function" && !!Class.prototype &&
        x instanceof Class;
    },
    "instance of " + name,
    { args: [name], form: { is: "opaque", className: name } },
  );
}
