import { inJson, leaf, safeLeaf } from "../../_core/guard/leaf.ts";
import {
  canHaveFields,
  findPrototype,
  isOfNoClass,
} from "../../_core/reflect/objects.ts";
import type { Predicate } from "../../_core/types/predicate.ts";

const isNonArrayObject = (x: unknown): x is object =>
  typeof x === "object" && x !== null && !Array.isArray(x);

function isClassless(x: object): boolean {
  const prototype = Object.getPrototypeOf(x);
  if (prototype === Object.prototype || prototype === null) return true;
  const owner = findPrototype(x, (p) => Object.hasOwn(p, "constructor"));
  return !!owner && isOfNoClass(owner);
}

/**
 * Accepts any non-null object but an array.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Record(new Date()));
 * invariant(!is.Record([]));
 * ```
 */
export const isRecord: Predicate<Record<PropertyKey, unknown>> =
  /* @__PURE__ */ safeLeaf(
    "Record",
    (x) => typeof x === "object" && canHaveFields(x),
    "object",
    /* @__PURE__ */ inJson({ types: ["object"] }),
  );

/**
 * Accepts a record that is no class's instance.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.RecordObject({ a: 1 }));
 * invariant(!is.RecordObject(new Date()));
 * ```
 */
export const isRecordObject: Predicate<Record<PropertyKey, unknown>> =
  /* @__PURE__ */ leaf(
    "RecordObject",
    (x) => isNonArrayObject(x) && isClassless(x),
    "object of no class",
    /* @__PURE__ */ inJson({ types: ["object"] }),
  );
