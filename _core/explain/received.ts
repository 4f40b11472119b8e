import { tagOf } from "../reflect/objects.ts";

/** The kind of thing that `x` is, with none of its contents. */
export const receivedOf = (x: unknown): string => {
  try {
    return typeof x === "string"
      ? `string(length ${x.length})`
      : Array.isArray(x)
      ? `array(length ${+x.length})`
      : x === null || x !== x
      ? `${x}`
      // A tag of the object's own is data.
      : typeof x !== "object" || Object.hasOwn(x, Symbol.toStringTag) ||
          tagOf(x) === "Object"
      ? typeof x
      : tagOf(x);
  } catch {
    return "unreadable";
  }
};
