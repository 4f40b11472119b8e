// Adds what the other members of an intersection have parsed to what a function
// has made of the same input, at any depth.
import { ListMap } from "../../_core/guard/list_map.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import type { Bag } from "../../_core/plan/parts.ts";
import { REFUSED } from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { setOwn } from "../../_core/reflect/copy.ts";
import {
  enumerableKeys,
  isObjectLike,
  isPlain,
} from "../../_core/reflect/objects.ts";
import { attempt, peek } from "../../_core/reflect/unreadable.ts";

/** For each walk, the sums of the pairs met so far, so that none is added up twice. */
const SUMS = /* @__PURE__ */ new WeakMap<Walk, ListMap<{ sum: unknown }>>();

function sumOfObjects(
  made: Bag,
  parsed: Bag,
  sent: unknown,
  walk: Walk,
): unknown {
  let sum = made;
  for (const key of enumerableKeys(parsed)) {
    const isShared = Object.hasOwn(made, key);
    const part = isShared
      ? sumOf(made[key], parsed[key], peek(sent, key), walk)
      : parsed[key];
    if (part === REFUSED) return REFUSED;
    if (isShared && Object.is(part, made[key])) continue;
    if (sum === made) sum = { ...parsed, ...made };
    setOwn(sum, key, part);
  }
  return sum;
}

function keysOfItems(list: unknown[]): unknown[] {
  return Object.values(list).filter(isPlain).flatMap(enumerableKeys);
}

/** The function may have moved the items, so a key that it has lost cannot be put back. */
function sumOfLists(made: unknown[], parsed: unknown[]): unknown {
  if (made.length !== parsed.length) return made;
  const kept = new Set(keysOfItems(made));
  return keysOfItems(parsed).every((key) => kept.has(key)) ? made : REFUSED;
}

/**
 * `made`, with the keys that only `parsed` has, and with its values where the
 * function has left those as they were `sent`. It is `REFUSED` if there is no
 * telling where they belong, and it throws on a value that cannot be read.
 */
export function sumOf(
  made: unknown,
  parsed: unknown,
  sent: unknown,
  walk: Walk,
): unknown {
  if (Object.is(parsed, made) || Object.is(parsed, sent)) return made;
  if (!isObjectLike(made)) return Object.is(made, sent) ? parsed : made;
  const areLists = arrayLength(made) >= 0 && arrayLength(parsed) >= 0;
  if (!areLists && !(attempt(isPlain, made) && attempt(isPlain, parsed))) {
    return made;
  }
  const sums = obtain(SUMS, walk, () => new ListMap());
  // A cycle that leads back to this pair finds `made`.
  const fresh = { sum: made as unknown };
  const known = sums.obtain([made, parsed], () => fresh);
  if (known !== fresh) return known.sum;
  known.sum = areLists
    ? sumOfLists(made as never, parsed as unknown[])
    : sumOfObjects(made as Bag, parsed as Bag, sent, walk);
  // The level around a recursive intersection meets this sum again.
  return sums.obtain([known.sum, parsed], () => known).sum;
}
