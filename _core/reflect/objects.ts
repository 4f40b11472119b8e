import { unreadable } from "./unreadable.ts";

/** Whether `x` can have properties of its own: an object or a function. */
export const isObjectLike = (x: unknown): x is Record<PropertyKey, unknown> =>
  typeof x === "object" ? x !== null : typeof x === "function";

/** The `Map` in `[object Map]`. */
export const tagOf = (x: unknown): string => ({}).toString.call(x).slice(8, -1);

/** The source text of a function, whatever its own `toString` says. */
export const sourceTextOf = (fn: unknown): string =>
  Function.prototype.toString.call(fn);

/** Whether a function is built in or bound, and so has no source. */
export const isNative = (fn: unknown): boolean =>
  /^function[^{]*{\s*\[native code]\s*}\s*$/.test(sourceTextOf(fn));

/** The own enumerable keys of `x`, symbols too. */
export const enumerableKeys = (x: object): (string | symbol)[] =>
  Reflect.ownKeys(x).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(x, key)
  );

/** The items of an array, or the values at the own enumerable keys of any other object. */
export const valuesOf = (x: object): unknown[] =>
  Array.isArray(x) ? x : enumerableKeys(x).map((key) => x[key as never]);

/** Whether `prototype` is the `Object.prototype` of some realm. */
export function isObjectPrototype(prototype: object): boolean {
  if (prototype === Object.prototype) return true;
  if (Object.getPrototypeOf(prototype) !== null) return false;
  const owner = Object.getOwnPropertyDescriptor(prototype, "constructor")
    ?.value;
  return typeof owner === "function" && owner.prototype === prototype &&
    sourceTextOf(owner) === sourceTextOf(Object);
}

/** Whether the `constructor` of `prototype` is no class: `Object`, or the nameless native function by which Node makes `process.env`. */
export function isOfNoClass(prototype: object): boolean {
  const owner = Object.getOwnPropertyDescriptor(prototype, "constructor")
    ?.value;
  return isObjectPrototype(prototype) ||
    typeof owner === "function" && !owner.name && isNative(owner);
}

/** The nearest of the prototypes of `x` that passes `test`. */
export function findPrototype(
  x: object,
  test: (prototype: object) => boolean,
): object | undefined {
  // A proxy can make the chain endless.
  for (let i = 0; i < 1000 && (x = Object.getPrototypeOf(x)); i++) {
    if (test(x)) return x;
  }
}

/** Whether `x` is an object or a function, and no array. */
export const canHaveFields = (
  x: unknown,
): x is Record<PropertyKey, unknown> => {
  try {
    return isObjectLike(x) && !Array.isArray(x);
  } catch {
    return unreadable();
  }
};

/** Whether `x` inherits from more than the root of all objects. It throws on a value that it cannot read. */
export function hasClass(x: object): boolean {
  const prototype = Object.getPrototypeOf(x);
  return !!prototype && !!Object.getPrototypeOf(prototype);
}

/** Whether `x` has no class and no tag. It throws on a value that it cannot read. */
export function isPlain(x: unknown): x is Record<PropertyKey, unknown> {
  if (!isObjectLike(x)) return false;
  const prototype = Object.getPrototypeOf(x);
  return (!prototype || isObjectPrototype(prototype)) &&
    typeof x === "object" && tagOf(x) === "Object" && !Array.isArray(x);
}
