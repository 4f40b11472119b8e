import { descriptionOf } from "../_core/guard/description.ts";
import { tagOf } from "../_core/reflect/objects.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { isArrayBuffer, isDataView } from "../is/builtin/binary.ts";
import {
  isError,
  isPromise,
  isRegExp,
  isWeakMap,
  isWeakSet,
} from "../is/builtin/builtins.ts";
import { isDate } from "../is/builtin/dates.ts";
import { isArray } from "../is/list/array.ts";
import { isMap, isSet } from "../is/list/map.ts";

const KNOWN: readonly AnyGuard[] = [
  isArray,
  isMap,
  isSet,
  isDate,
  isRegExp,
  isError,
  isPromise,
  isWeakMap,
  isWeakSet,
  isArrayBuffer,
  isDataView,
];

/**
 * Names the type of a value: its `typeof`, `"null"`, or for an object its
 * built-in class; it never throws.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { typeName } from "@proven/is";
 *
 * assertEquals([1, null, new Map()].map(typeName), ["number", "null", "Map"]);
 * ```
 */
export function typeName(x: unknown): string {
  if (typeof x !== "object" || !x) return x === null ? "null" : typeof x;
  try {
    const known = KNOWN.find((guard) => guard(x));
    if (known) return descriptionOf(known)!.kind;
    const tag = tagOf(x);
    const forged = Object.hasOwn(x, Symbol.toStringTag) ||
      KNOWN.some((guard) => descriptionOf(guard)!.kind === tag);
    return forged ? "Object" : tag;
  } catch {
    return "Object";
  }
}
