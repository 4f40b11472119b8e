import { original } from "../../_core/guard/alias.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { checkOf, maskOf, need } from "../../_core/guard/build.ts";
import {
  descriptionOf,
  type Items,
  type Tuple,
} from "../../_core/guard/description.ts";
import type { Fault } from "../../_core/explain/fault.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { openTrial } from "../../_core/explain/trial.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { attempt, unreadable } from "../../_core/reflect/unreadable.ts";
import { isUnknown } from "../value/primitives.ts";

/** The item guard and lengths of an array guard that asks no more than those. */
export function itemsOf(guard: AnyGuard): Items | undefined {
  const { kind, items } = descriptionOf(original(guard)) ?? {};
  return kind === "Array"
    ? [isUnknown, 0, Infinity]
    : items?.[3]
    ? undefined
    : items;
}

/** The guard of each item, if that is all that the array guard `rest` asks. */
export function itemOf(rest: AnyGuard): AnyGuard | undefined {
  const [item, min, max] = itemsOf(rest) ?? [];
  return !min && max === Infinity ? item : undefined;
}

/** Makes the guard of an array with guards by position. */
export function buildTuple<G>(kind: string, args: unknown[], tuple: Tuple): G {
  const { head, required, rest, tail } = tuple;
  const restCheck = rest === undefined ? rest : checkOf(rest, kind + " rest");
  // A guard for some primitives is surely a slip for an array of them.
  need(!rest || maskOf(rest) <= 0, kind, "an array guard for the rest");
  // A plain rest is checked in place; any other needs an array of its own.
  const item = rest && itemOf(rest);
  const guards = [...head, item ?? isUnknown, ...tail];
  const checks = guards.map((guard) => checkOf(guard, kind));
  const min = required + tail.length, max = rest ? Infinity : head.length;
  const slot = (i: number, length: number): number =>
    i < head.length
      ? i
      : head.length + Math.max(0, i + 1 - length + tail.length);
  const middle = (x: unknown, length: number): unknown[] | false =>
    attempt(
      (x) => Array.prototype.slice.call(x, head.length, length - tail.length),
      x,
    );
  return buildNamed((x) => {
    const length = arrayLength(x)!;
    if (!(length >= min && length <= max)) return false;
    for (let i = 0; i < length; i++) {
      let value;
      try {
        value = (x as unknown[])[i];
      } catch {
        return unreadable();
      }
      if (!checks[slot(i, length)]!(value)) return false;
    }
    if (!restCheck || item) return true;
    const items = middle(x, length);
    return items && !!restCheck(items);
  }, {
    kind,
    args,
    tuple,
    expected: "array",
    explain(x, report): unknown {
      const length = arrayLength(x)!;
      if (!(length >= 0)) return;
      if (length < min || length > max) {
        return report.add({
          code: "invalid_length",
          expected: `length ${
            min === max ? min : length < min ? ">= " + min : "<= " + max
          }`,
        });
      }
      for (let i = 0; i < length; i++) {
        if (!report.field(guards[slot(i, length)]!, i)) return;
      }
      const items = rest && !item && middle(x, length);
      return items &&
        openTrial(rest, items, report).every((fault) =>
          report.add(shifted(fault, head.length))
        );
    },
  }, rest ? [...guards, rest] : guards);
}

/** A fault in a slice that starts at `offset`, as one in the whole array. */
function shifted(fault: Fault, offset: number): Fault {
  const [first, ...more] = fault.path;
  if (first === undefined) {
    return { ...fault, expected: fault.expected + " for the remaining items" };
  }
  return {
    ...fault,
    path: [typeof first === "number" ? first + offset : first, ...more],
  };
}
