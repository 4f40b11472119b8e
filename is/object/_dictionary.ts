import { leaf } from "../../_core/guard/leaf.ts";
import {
  findPrototype,
  isOfNoClass,
  isPlain,
  tagOf,
} from "../../_core/reflect/objects.ts";
import type { Predicate } from "../../_core/types/predicate.ts";

function isOfClass(prototype: object): boolean {
  return Object.hasOwn(prototype, "constructor") && !isOfNoClass(prototype);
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
