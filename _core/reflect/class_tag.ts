import { attempt, peek } from "./unreadable.ts";

/** The tag that the class of `x` gives it, such as `"File"`. A tag of its own is data. */
export function classTagOf(x: unknown): unknown {
  const tag = typeof x === "object" && x && peek(x, Symbol.toStringTag);
  return tag &&
    attempt((x) => !Object.hasOwn(x, Symbol.toStringTag), x as object) &&
    tag;
}

/** Whether a value with this tag is a query, a form or headers. */
export function hasEntries(kind: unknown): boolean {
  return kind === "FormData" || kind === "URLSearchParams" ||
    kind === "Headers";
}
