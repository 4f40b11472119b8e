import { atKeys, objectLeaf } from "../../_core/guard/leaf.ts";

/** Whether each of `names` is a method of `x`; a symbol that the runtime lacks is none. */
export const hasMethods = (
  x: unknown,
  ...names: (PropertyKey | undefined)[]
): boolean =>
  names.every((name) =>
    name &&
    typeof (x as Record<PropertyKey, unknown> | undefined)?.[name] ===
      "function"
  );

/** Makes a guard for the objects that have the methods `names`. */
export const byMethods = <G>(
  kind: string,
  names: (PropertyKey | undefined)[],
  expected?: string,
): G =>
  objectLeaf(kind, (x) => hasMethods(x, ...names), expected, atKeys(...names));

/** The same, with an issue that lists them. */
export const withMethods = <G>(kind: string, ...names: string[]): G =>
  byMethods(kind, names, `object with ${names.join("(), ")}()`);

/**
 * The tag that the prototype of `x` gives it. Where the language has no harmless
 * test, this is the best there is: a tag of the value's own does not fool it.
 */
export const inheritedTag = (x: unknown): unknown =>
  Object.getPrototypeOf(x)?.[Symbol.toStringTag];
