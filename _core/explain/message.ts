import { descriptionOf } from "../guard/description.ts";
import { faultsOf } from "./explain.ts";
import type { Issue } from "./fault.ts";
import type { AnyGuard } from "../types/predicate.ts";

/** Shortens `text` in the middle, since a path's end matters as its start does. */
export const cut = (text: string, keep: number): string =>
  text.length > 2 * keep
    ? text.slice(0, keep) + "..." + text.slice(-keep)
    : text;

/** A path as code would spell it, safe to print on one line of a log. */
export const placeOf = (path: readonly PropertyKey[], name = ""): string => {
  for (const key of path) {
    const text = cut(String(key), 20);
    name += /^(?!\d)\w+$/.test(text)
      ? (name && ".") + text
      // JSON leaves line separators and invisible characters as they are.
      : `[${
        typeof key === "number"
          ? key
          : JSON.stringify(text).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, encodeURI)
      }]`;
  }
  return name;
};

/** The issues of an `x` that `guard` has refused, through any recursion.  */
export const issuesOf = (
  guard: AnyGuard,
  x: unknown,
  name?: string,
  max = 100,
): Issue[] =>
  (descriptionOf(guard)?.recursion?.explain(guard, x, max, faultsOf) ??
    faultsOf(guard, x, max)).map((fault) => {
      const place = placeOf(fault.path, name);
      fault.message = cut(
        (place && place + ": ") +
          (fault.message ??
            `expected ${fault.expected}, got ${fault.received}`),
        400,
      );
      return fault as Issue;
    });

/** The issues, one a line. No line starts past 1,100 characters, so all ends within 2,000. */
export const messageOf = (issues: readonly Issue[]): string =>
  issues.map((issue) => issue.message).join("\n").replace(
    /\n(?<=[^]{1100})[^]*/,
    "\n...",
  );
