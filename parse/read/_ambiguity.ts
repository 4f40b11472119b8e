import type { Step } from "../../_core/explain/step.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { partOf } from "../../_core/guard/part.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { asUnoptional } from "../../as/optional.ts";
import { namedGuardsAt } from "../../is/logic/_alternatives.ts";
import { AMBIGUOUS } from "../text/_causes.ts";
import type { Draft } from "./_choice.ts";

/** A part of the input, and what two members have made of it. */
interface Pair {
  source: unknown;
  ours: unknown;
  theirs: unknown;
  from?: [Pair, PropertyKey];
}

/** What `source` had for `key`, where one value and a list of one stand for each other. */
function sourceAt(source: unknown, key: PropertyKey): unknown {
  const value = typeof source === "string" ? source : peek(source, key);
  const only = arrayLength(value) === 1 && peek(value, 0);
  return typeof only === "string" ? only : value;
}

function faultAt(pair: Pair, { member }: Draft): Step {
  const path: PropertyKey[] = [];
  for (let at = pair; at.from; [at] = at.from) path.unshift(at.from[1]);
  const [field] = path.reduce<AnyGuard[]>(
    (guards, key) => guards.flatMap((guard) => namedGuardsAt(guard, key)),
    [member],
  );
  const message = field && partOf(asUnoptional(field)).marks?.message;
  return {
    ...AMBIGUOUS,
    code: "invalid_format",
    path,
    value: pair.source,
    message,
  };
}

/** A fault for each text in `x` that one of two members has read as a boolean, and the other as a number. */
export function* ambiguitiesOf(
  x: unknown,
  chosen: Draft,
  rival: unknown,
  compared: Map<unknown, Set<unknown>>,
): Iterable<Step> {
  const todo: Pair[] = [{ source: x, ours: chosen.value, theirs: rival }];
  for (const pair of todo) {
    const { source, ours, theirs } = pair, types = [typeof ours, typeof theirs];
    if (
      typeof source === "string" && source.trim() &&
      types.includes("boolean") &&
      (types.includes("number") || types.includes("bigint"))
    ) yield faultAt(pair, chosen);
    const areCopies = isObjectLike(ours) && isObjectLike(theirs) &&
      ours !== theirs && ours !== source && theirs !== source;
    // A union further inside may have compared them, and a cycle leads back to them.
    const seen = areCopies && obtain(compared, ours, () => new Set());
    if (!seen || seen.has(theirs)) continue;
    seen.add(theirs);
    for (const name of Object.keys(ours)) {
      const key = Array.isArray(ours) ? +name : name;
      todo.push({
        source: sourceAt(source, key),
        ours: ours[key],
        theirs: peek(theirs, key),
        from: [pair, key],
      });
    }
  }
}
