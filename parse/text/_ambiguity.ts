import { arrayLength } from "../../_core/reflect/arrays.ts";
import { setOwn } from "../../_core/reflect/copy.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { Pass } from "../_pass.ts";

/** What `source` had for `key`, where one value and a list of one stand for each other. */
function sourceAt(source: unknown, key: string): unknown {
  const value = typeof source === "string" ? source : peek(source, key);
  const only = arrayLength(value) === 1 && peek(value, 0);
  return typeof only === "string" ? only : value;
}

/**
 * Two members of a union have made `chosen` and `rival` of `x`. Where one has
 * read a text as a boolean and the other has not, this puts the text back in
 * `chosen`, for the guard to refuse.
 */
export function undoAmbiguous(
  x: unknown,
  chosen: unknown,
  rival: unknown,
  pass: Pass,
): void {
  const todo = [[x, chosen, rival]], seen = new Set<unknown>();
  for (const [source, ours, theirs] of todo) {
    const areCopies = isObjectLike(ours) && isObjectLike(theirs) &&
      ours !== theirs && ours !== source && theirs !== source;
    if (!areCopies || seen.has(ours)) continue;
    seen.add(ours);
    for (const key of Object.keys(ours)) {
      const text = sourceAt(source, key), a = ours[key], b = peek(theirs, key);
      const types = [typeof a, typeof b];
      if (
        typeof text === "string" && text.trim() && types.includes("boolean") &&
        (types.includes("number") || types.includes("bigint"))
      ) {
        (pass.ambiguous ??= new Set()).add(text);
        setOwn(ours, key, pass.fail(text));
      } else if (text !== undefined) todo.push([text, a, b]);
    }
  }
}
