import { need } from "../../_core/guard/need.ts";
import { globalClass } from "../../_core/reflect/builtin.ts";

/**
 * Any class, abstract or not.
 * @internal
 */
export type AnyClass = abstract new (...args: never) => unknown;

/** @internal */
export type Instance<C> = C extends abstract new (...args: never) => infer T ? T
  : never;

/** Checks that `Class` is one, and names it for an issue. */
export function classText(Class: AnyClass, kind: string): string {
  need(
    typeof Class === "function" &&
      (Class.prototype || /^bound /.test(Class.name)),
    kind,
    "a class",
  );
  return globalNameOf(Class) ?? "the given class";
}

/** Only a global's name is sure to read the same after minification. */
export function globalNameOf(Class: AnyClass): string | undefined {
  return globalClass(Class.name) === Class ? Class.name : undefined;
}
