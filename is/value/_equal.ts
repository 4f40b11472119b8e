import type { Run } from "../../_core/recursion/run.ts";
import { entriesOf } from "../../_core/reflect/collection.ts";
import { enumerableKeys, tagOf } from "../../_core/reflect/objects.ts";
import { isPlainObject } from "../object/objects.ts";

/** Compares a part of the wanted value with a part of the checked one. */
export type Compare = (wanted: unknown, x: unknown, run: Run) => boolean;

type Bag = Record<PropertyKey, unknown>;

/** `===`, except that `NaN` equals itself. */
export function identical(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** Another realm's classes are known by name. */
const sameClass = (a: object, b: object): boolean =>
  isPlainObject(a)
    ? isPlainObject(b)
    : Object.getPrototypeOf(a) === Object.getPrototypeOf(b) ||
      !(a instanceof Object && b instanceof Object) &&
        a.constructor.name === b.constructor?.name;

/** The keys of `a`, if `b` has the same. */
function sharedKeys(a: Bag, b: Bag): (string | symbol)[] | undefined {
  const keys = enumerableKeys(a), others = new Set(enumerableKeys(b));
  return keys.length === others.size && keys.every((key) => others.has(key))
    ? keys
    : undefined;
}

/** Pairs each entry with an equal one: by key where it can, or else by search. */
function sameEntries(
  Class: MapConstructor | SetConstructor,
  a: Bag,
  b: Bag,
  compare: (wanted: unknown, x: unknown) => boolean,
): boolean {
  const unpaired = new Map(entriesOf(Class, b));
  return [...entriesOf(Class, a)].every(([key, value]) => {
    if (unpaired.has(key) && compare(value, unpaired.get(key))) {
      return unpaired.delete(key);
    }
    for (const [otherKey, other] of unpaired) {
      if (compare(key, otherKey) && compare(value, other)) {
        return unpaired.delete(otherKey);
      }
    }
  }) && !unpaired.size;
}

/** Whether two built-ins of one class hold the same; `undefined` if that depends on their properties. */
function sameState(tag: string, a: Bag, b: Bag): boolean | undefined {
  if (["Date", "Number", "Boolean", "BigInt", "Symbol"].includes(tag)) {
    return identical(a.valueOf(), b.valueOf());
  }
  if (["RegExp", "String", "URL", "URLSearchParams"].includes(tag)) {
    return `${a}` === `${b}`;
  }
  if (tag.endsWith("ArrayBuffer")) {
    return `${new Uint8Array(a as never)}` === `${new Uint8Array(b as never)}`;
  }
  if (tag === "Error") return `${a}` === `${b}` ? undefined : false;
  if (tag === "Array") return a.length === b.length ? undefined : false;
  // Any other built-in hides its state, so it equals only itself.
  return tag === "Object" || tag.endsWith("Array") ? undefined : false;
}

/** Whether two values are equal at the top, and their parts by `compare`. */
export function equalBy(
  compare: Compare,
  wanted: unknown,
  x: unknown,
  run: Run,
): boolean {
  if (
    typeof wanted !== "object" || typeof x !== "object" || !wanted || !x ||
    wanted === x
  ) return identical(wanted, x);
  const a = wanted as Bag, b = x as Bag, tag = tagOf(a);
  if (tag !== tagOf(b) || !sameClass(a, b)) return false;
  if (tag === "Map" || tag === "Set") {
    return sameEntries(
      tag === "Map" ? Map : Set,
      a,
      b,
      (a, b) => compare(a, b, run),
    );
  }
  const verdict = sameState(tag, a, b);
  if (verdict !== undefined) return verdict;
  const keys = sharedKeys(a, b);
  for (let i = 0; keys && i < keys.length; i++) {
    if (!compare(a[keys[i]!], b[keys[i]!], run)) return false;
  }
  return !!keys;
}
