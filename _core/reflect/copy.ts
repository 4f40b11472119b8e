import { enumerableKeys, isObjectLike, isObjectPrototype } from "./objects.ts";

/**
 * A deep copy of arrays, plain objects, maps, sets and dates. Any other object
 * is given to `onOther`, and by default kept.
 */
export function copyOf(
  value: unknown,
  onOther: (other: object) => unknown = (other) => other,
): unknown {
  const copies = new Map<object, unknown>();
  function start<T>(x: object, empty: T): T {
    copies.set(x, empty);
    return empty;
  }
  function copy(x: unknown): unknown {
    if (typeof x !== "object" || x === null) return x;
    if (copies.has(x)) return copies.get(x);
    const prototype = Object.getPrototypeOf(x);
    if (prototype === Date.prototype) return start(x, new Date(+x));
    if (prototype === Map.prototype) {
      const map = start(x, new Map());
      for (const [key, item] of x as typeof map) map.set(copy(key), copy(item));
      return map;
    }
    if (prototype === Set.prototype) {
      const set = start(x, new Set());
      for (const item of x as typeof set) set.add(copy(item));
      return set;
    }
    const isArray = Array.isArray(x);
    if (!isArray && prototype && !isObjectPrototype(prototype)) {
      return onOther(x);
    }
    const made = start(
      x,
      isArray ? new Array(x.length) : Object.create(prototype),
    );
    for (const key of enumerableKeys(x)) {
      setOwn(made, key, copy(x[key as never]));
    }
    return made;
  }
  return copy(value);
}

/** Makes the function that gives such a copy of `value`, which must not change. Most are of a primitive, or of an empty list or object. */
export function copierOf(value: unknown): () => unknown {
  if (!isObjectLike(value)) return () => value;
  const isEmpty = !enumerableKeys(value).length;
  if (isEmpty && Array.isArray(value) && !value.length) return () => [];
  if (isEmpty && Object.getPrototypeOf(value) === Object.prototype) {
    return () => ({});
  }
  return () => copyOf(value);
}

/** Gives `x` a property of its own, even one named `__proto__`. */
export function setOwn(x: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(x, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}
