// Careful readers share the copies of a recursive source, as between the members
// of a union. A function that changes its value must not change it for all.
import { obtain } from "../../_core/guard/obtain.ts";
import type { Bag } from "../../_core/plan/parts.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { setOwn } from "../../_core/reflect/copy.ts";
import {
  enumerableKeys,
  isObjectLike,
  isPlain,
} from "../../_core/reflect/objects.ts";
import { attempt, peek } from "../../_core/reflect/unreadable.ts";
import { copyNote } from "./_notes.ts";

/** For each walk, the objects that the functions of `as.Mapped` have made. */
const FINAL = /* @__PURE__ */ new WeakMap<Walk, Set<unknown>>();

/** Notes that `value` is what a function has made, of which there can be no true copy. */
export function markFinal(value: unknown, walk: Walk): void {
  if (isObjectLike(value)) obtain(FINAL, walk, () => new Set()).add(value);
}

function emptyLike(value: object): object | undefined {
  if (Array.isArray(value)) return new Array(value.length);
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Map.prototype) return new Map();
  if (prototype === Set.prototype) return new Set();
  if (isPlain(value)) return Object.create(prototype);
}

/**
 * A copy of the containers in `parsed`. It shares those that `as.Mapped` has
 * made, those of `x` that were handed on, and any part that is among `shared`.
 */
export function privateCopy(
  parsed: unknown,
  x: unknown,
  walk: Walk,
  shared?: ReadonlySet<unknown>,
): unknown {
  const final = FINAL.get(walk), copies = new Map<unknown, unknown>();
  // A list keeps deep values off the stack.
  const unfilled: [copy: object, value: Bag, given: unknown][] = [];
  function copyOf(value: unknown, given?: unknown): unknown {
    if (!isObjectLike(value) || value === given || final?.has(value)) {
      return value;
    }
    if (value !== parsed && shared?.has(value)) return value;
    return obtain(copies, value, () => {
      const copy = attempt(emptyLike, value);
      if (!copy) return value;
      copyNote(copy, value, walk);
      unfilled.push([copy, value, given]);
      return copy;
    });
  }
  const whole = copyOf(parsed, x);
  for (const [copy, value, given] of unfilled) {
    if (copy instanceof Set) {
      for (const item of value as never as Set<unknown>) copy.add(copyOf(item));
    } else if (copy instanceof Map) {
      for (const [key, item] of value as never as Map<unknown, unknown>) {
        copy.set(key, copyOf(item));
      }
    }
    for (const key of attempt(enumerableKeys, value) || []) {
      const part = peek(value, key);
      setOwn(
        copy,
        key,
        isObjectLike(part) ? copyOf(part, peek(given, key)) : part,
      );
    }
  }
  return whole;
}
