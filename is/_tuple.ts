import { original } from "../_core/alias.ts";
import { arrayLength } from "../_core/arrays.ts";
import { checkOf, need } from "../_core/build.ts";
import { descriptionOf, type Items, type Tuple } from "../_core/description.ts";
import type { Fault } from "../_core/fault.ts";
import { buildNamed } from "../_core/named.ts";
import type { AnyGuard } from "../_core/types.ts";
import { attempt, unreadable } from "../_core/unreadable.ts";
import { isUnknown } from "./primitives.ts";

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
  need(
    !rest || !descriptionOf(rest)?.mask,
    kind,
    "an array guard for the rest",
  );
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
        shifted(report.trial(rest, items), head.length).every(report.add);
    },
  }, rest ? [...guards, rest] : guards);
}

/** The faults of a slice that starts at `offset`, with the whole array's indexes. */
const shifted = (faults: Fault[], offset: number): Fault[] =>
  faults.flatMap((fault) => {
    const { path, pending } = fault;
    if (pending && !path.length) return shifted(pending.find(), offset);
    if (typeof path[0] === "number") path[0] += offset;
    else if (!path.length) {
      fault.expected = "remaining items as " + fault.expected;
    }
    return fault;
  });
