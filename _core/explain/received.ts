import { tagOf } from "../reflect/objects.ts";

/** The kind of thing that `x` is, with none of its contents. */
export function receivedOf(x: unknown): string {
  try {
    if (typeof x === "string") return `string(length ${x.length})`;
    if (Array.isArray(x)) return `array(length ${+x.length})`;
    if (x === null || x !== x) return `${x}`;
    // A tag of the object's own is data.
    if (typeof x !== "object" || Object.hasOwn(x, Symbol.toStringTag)) {
      return typeof x;
    }
    const tag = tagOf(x);
    return tag === "Object" ? "object" : tag;
  } catch {
    return "unreadable";
  }
}
