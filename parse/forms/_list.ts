import type { Step } from "../../_core/explain/step.ts";
import { lengthFault, stepsOf } from "../../_core/explain/steps_of.ts";
import type { ArrayForm, TupleForm } from "../../_core/guard/form.ts";
import type { ListShape } from "../../_core/guard/joint.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { tupleLengthFault } from "../../is/list/_tuple.ts";
import { type Planner, readerFor } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import {
  MARKERS,
  presentOf,
  type Reader,
  refuseUnread,
  type Walk,
} from "../_walk.ts";
import { lengthWithDefaults, readRest } from "./_tuple.ts";

/** An array may claim billions of items. Past this many holes, it is read on only if it passes as it is. */
const MAX_HOLES = 100_000;

function lengthFaultOf(
  form: ArrayForm | TupleForm,
  length: number,
): Step | undefined {
  if (form.is === "tuple") return tupleLengthFault(form, length);
  const { min, max } = form;
  return length < min || length > max
    ? lengthFault(length, min, max)
    : undefined;
}

/** Makes the test of whether an item, which was made of `given`, repeats an earlier one. */
function newRepeatTest(
  keys: ((item: unknown) => unknown)[],
  walk: Walk,
): (item: unknown, given: unknown) => boolean {
  const seen = keys.map(() => new Set());
  return (item, given) =>
    keys.filter((key, i) =>
      seen[i]!.size === seen[i]!.add(walk.once(key, key, item, given)).size
    ).length > 0;
}

export function listReader(
  { lists, itemAt, rests }: ListShape,
  isRecursive: boolean,
  planner: Planner,
): Reader {
  const tuples = lists.flatMap((form) => form.is === "tuple" ? form : []);
  const uniqueKeys = lists.flatMap((form) =>
    form.is === "array" && form.uniqueBy || []
  );
  const uniform = tuples.length ? undefined : planner.slotOf(itemAt(0, 1));
  // A blank among the values of a repeated key is one value fewer, so there the length is known last.
  const dropsBlanks = planner.text && !!uniform;
  let filled: number | undefined;

  function withLength(
    x: unknown,
    length: number,
    refusal?: Refusal,
  ): Refusal | undefined {
    for (const form of lists) {
      const fault = lengthFaultOf(form, length);
      if (fault) return (refusal ?? new Refusal(x)).addFault(fault, "first");
    }
    return refusal;
  }

  /** Generated code hands over with its `copy` so far, and says if it has just had the next item refused. */
  function read(
    x: unknown,
    walk: Walk,
    copy: unknown[] = [],
    isRefused?: boolean,
  ): unknown {
    const known = isRecursive && walk.memory.recall(read, x);
    if (known) return known;
    const given = arrayLength(x);
    if (!(given >= 0)) return walk.refuse(new Refusal(x));
    const length = Math.max(
      given,
      filled ??= Math.max(0, ...tuples.map(lengthWithDefaults)),
    );
    let refusal = dropsBlanks ? undefined : withLength(x, length);
    if (refusal && !uniform) return walk.refuse(refusal);
    if (isRefused) {
      refusal = new Refusal(x).addPart(
        walk.refusal,
        uniform!.guard,
        copy.length++,
      );
    }
    const reading = isRecursive && walk.memory.begin(read, x, copy);
    const isRepeat = uniqueKeys.length > 0 && newRepeatTest(uniqueKeys, walk);
    for (
      let i = copy.length, holes = 0;
      i < length && !walk.isFull(refusal);
      i++
    ) {
      const slot = uniform ?? planner.slotOf(itemAt(i, length)),
        { cycles } = walk.tally;
      let item, isHole;
      try {
        item = (x as unknown[])[i];
        isHole = item === undefined && i < given && !(i in (x as unknown[]));
      } catch {
        item = refuseUnread(walk);
      }
      const readItem = readerFor(slot, item),
        value = readItem ? presentOf(readItem(item, walk)) : item;
      if (value === REFUSED) {
        if (dropsBlanks && walk.refusal.isAbsent) continue;
        (refusal ??= new Refusal(x)).addPart(walk.refusal, slot.guard, i);
      } else if (isRepeat && walk.isFinished(cycles) && isRepeat(value, item)) {
        (refusal ??= new Refusal(x)).addFault({
          code: "not_unique",
          path: [i],
          expected: "unique item",
          value,
        });
      }
      if (isHole && value === undefined) copy.length++;
      else copy.push(value);
      if (
        isHole && ++holes === MAX_HOLES &&
        (value !== undefined || withLength(x, length, refusal))
      ) {
        refusal ??= new Refusal(
          x,
          (x, inquiry) => stepsOf(lists[0]!, x, inquiry),
        );
        break;
      }
    }
    if (dropsBlanks) {
      refusal = withLength(
        x,
        walk.isFull(refusal) ? length : copy.length,
        refusal,
      );
    }
    for (let i = 0; i < rests.length && !walk.isFull(refusal); i++) {
      refusal = readRest(rests[i]!, copy, refusal, planner, walk);
    }
    const value = refusal ? walk.refuse(refusal) : copy;
    return reading ? walk.memory.end(reading, value) : value;
  }

  if (!uniform || isRecursive || dropsBlanks || uniqueKeys.length) return read;
  const plan = { lists: lists as ArrayForm[], slot: uniform, readOn: read };
  return planner.compiler?.generateArrayReader(plan, MARKERS) ?? read;
}
