import { leaf } from "../../_core/guard/leaf.ts";
import {
  findPrototype,
  isNative,
  isObjectPrototype,
  isPlain,
  tagOf,
} from "../../_core/reflect/objects.ts";
import type { Predicate } from "../../_core/types/predicate.ts";

/** Whether `prototype` is that of a class. Node makes `process.env` with a native function that has no name. */
function isOfClass(prototype: object): boolean {
  const owner = Object.getOwnPropertyDescriptor(prototype, "constructor")
    ?.value;
  return typeof owner === "function" && !isObjectPrototype(prototype) &&
    (!!owner.name || !isNative(owner));
}

/** Accepts an object that is only its keys: it has no class and no tag, whatever its prototype is. */
export const isDictionary: Predicate<Record<PropertyKey, unknown>> =
  /* @__PURE__ */ leaf(
    "Dictionary",
    (x: object) =>
      isPlain(x) ||
      typeof x === "object" && tagOf(x) === "Object" && !Array.isArray(x) &&
        !findPrototype(x, isOfClass),
    "plain object",
  );
