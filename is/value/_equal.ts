import { entriesOf } from "../../_core/reflect/collection.ts";
import { enumerableKeys, tagOf } from "../../_core/reflect/objects.ts";
import { isPlainObject } from "../object/objects.ts";

/** Compares a part of the wanted value with a part of the checked one. */
export type Compare = (wanted: unknown, x: unknown) => boolean;

type Bag = Record<PropertyKey, unknown>;

/** `===`, except that `NaN` equals itself. */
export const identical: Compare = (a, b) => a === b || Object.is(a, b);

/** Another realm's classes are known by name. */
const sameClass = (a: object, b: object): boolean =>
  isPlainObject(a)
    ? isPlainObject(b)
    : Object.getPrototypeOf(a) === Object.getPrototypeOf(b) ||
      !(a instanceof Object && b instanceof Object) &&
        a.constructor.name === b.constructor?.name;

function sameKeys(a: Bag, b: Bag, compare: Compare): boolean {
  const keys = enumerableKeys(a), others = new Set(enumerableKeys(b));
  if (keys.length !== others.size) return false;
  for (const key of keys) {
    if (!others.has(key) || !compare(a[key], b[key])) return false;
  }
  return true;
}

/** Pairs each entry with an equal one: by key where it can, or else by search. */
function sameEntries(
  Class: MapConstructor | SetConstructor,
  a: Bag,
  b: Bag,
  compare: Compare,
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

/** Whether two values are equal at the top, and their parts by `compare`. */
export function equalBy(
  compare: Compare,
  wanted: unknown,
  x: unknown,
): boolean {
  if (
    typeof wanted !== "object" || typeof x !== "object" || !wanted || !x ||
    wanted === x
  ) return identical(wanted, x);
  const a = wanted as Bag, b = x as Bag, tag = tagOf(a);
  if (tag !== tagOf(b) || !sameClass(a, b)) return false;
  if (tag === "Map" || tag === "Set") {
    return sameEntries(tag === "Map" ? Map : Set, a, b, compare);
  }
  if (/^(Date|Number|Boolean|BigInt|Symbol)$/.test(tag)) {
    return identical(a.valueOf(), b.valueOf());
  }
  if (/^(RegExp|String|URL|URLSearchParams)$/.test(tag)) {
    return `${a}` === `${b}`;
  }
  if (/ArrayBuffer$/.test(tag)) {
    return `${new Uint8Array(a as never)}` === `${new Uint8Array(b as never)}`;
  }
  if (tag === "Error" && `${a}` !== `${b}`) return false;
  // Any other built-in hides its state, so it equals only itself.
  return /(^Object|^Error|Array)$/.test(tag) &&
    (tag !== "Array" || a.length === b.length) && sameKeys(a, b, compare);
}
