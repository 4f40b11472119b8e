import type { Step } from "../../_core/explain/step.ts";
import { lengthFault, stepsOf } from "../../_core/explain/steps_of.ts";
import type { ArrayForm, TupleForm } from "../../_core/guard/form.ts";
import type { ListShape } from "../../_core/guard/joint.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { type Planner, readerFor, type Slot } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import {
  MARKERS,
  presentOf,
  type Reader,
  refuseUnread,
  type Walk,
} from "../_walk.ts";
import { lengthWithDefaults, readRest } from "./_tuple.ts";
import { addItem, uniformReader } from "./_uniform.ts";

/** An array may claim billions of items. Past this many holes, it is read on only if it has no fault so far, and the holes stay holes. */
const MAX_HOLES = 100_000;

/** How far an array has been read. */
interface Progress {
  x: unknown[];
  copy: unknown[];
  refusal: Refusal | undefined;
  length: number;
  holes: number;
  /** For each `uniqueBy`, what it has given so far. */
  seen: Set<unknown>[];
  /** The item being read, and the tally's cycles before it. */
  index: number;
  item: unknown;
  slot: Slot;
  isHole: boolean;
  cycles: number;
}

function lengthFaultOf(
  form: ArrayForm | TupleForm,
  length: number,
): Step | undefined {
  if (form.is === "tuple") return form.faultOfLength(length);
  const { min, max } = form;
  return length < min || length > max
    ? lengthFault(length, min, max)
    : undefined;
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
  const dropsBlanks = planner.from && !!uniform;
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

  function start(x: unknown, given: number, copy: unknown[]): Progress {
    const length = Math.max(
      given,
      filled ??= Math.max(0, ...tuples.map(lengthWithDefaults)),
    );
    const refusal = dropsBlanks ? undefined : withLength(x, length);
    // With the wrong length, a tuple cannot tell which item is which.
    return {
      x: x as unknown[],
      copy,
      refusal,
      length: refusal && !uniform ? 0 : length,
      holes: 0,
      seen: uniqueKeys.map(() => new Set()),
      index: copy.length,
      item: undefined,
      slot: uniform!,
      isHole: false,
      cycles: 0,
    };
  }

  /** Fetches the next item, and gives its reader if it needs one. */
  function fetch(at: Progress, walk: Walk): Reader | undefined {
    const { x, index } = at;
    at.slot = uniform ?? planner.slotOf(itemAt(index, at.length));
    at.cycles = walk.tally.cycles;
    try {
      at.item = x[index];
      at.isHole = at.item === undefined && index < x.length && !(index in x);
    } catch {
      at.item = refuseUnread(walk);
    }
    return readerFor(at.slot, at.item);
  }

  function isRepeat(
    { seen, item }: Progress,
    value: unknown,
    walk: Walk,
  ): boolean {
    const isNew = uniqueKeys.map((keyOf, i) => {
      const key = walk.once(["uniqueBy", keyOf], keyOf, value, item);
      return !seen[i]!.has(key) && !!seen[i]!.add(key);
    });
    return isNew.includes(false);
  }

  /** Puts what was made of the item in the copy, or its fault among the others. */
  function take(at: Progress, value: unknown, walk: Walk): void {
    const { x, copy, isHole } = at, index = at.index++;
    if (value === REFUSED) {
      if (dropsBlanks && walk.refusal.isAbsent) return;
      at.refusal = addItem(at.refusal, x, at.slot, index, walk);
    } else if (
      uniqueKeys.length && walk.isFinished(at.cycles) &&
      isRepeat(at, presentOf(value), walk)
    ) {
      (at.refusal ??= new Refusal(x)).addFault({
        code: "not_unique",
        path: [index],
        expected: "unique item",
        value,
      });
    }
    if (isHole && value === undefined) copy.length++;
    else copy.push(presentOf(value));
    if (!isHole || ++at.holes !== MAX_HOLES) return;
    const isFilled = value !== undefined;
    if (isFilled || at.refusal || withLength(x, at.length)) {
      at.refusal ??= new Refusal(
        x,
        (x, inquiry) => stepsOf(lists[0]!, x, inquiry),
      );
      at.index = at.length;
    }
  }

  function finish({ x, copy, refusal, length }: Progress, walk: Walk): unknown {
    if (dropsBlanks) {
      refusal = withLength(
        x,
        walk.isFull(refusal) ? length : copy.length,
        refusal,
      );
    }
    for (
      let i = 0;
      i < rests.length && !walk.isFull(refusal) && (length || !refusal);
      i++
    ) {
      refusal = readRest(rests[i]!, copy, refusal, planner, walk);
    }
    return refusal ? walk.refuse(refusal) : copy;
  }

  /** A quicker reader hands over with its `copy` and its faults so far. */
  function read(
    x: unknown,
    walk: Walk,
    copy?: unknown[],
    refusal?: Refusal,
  ): unknown {
    const known = isRecursive && walk.memory.recall(read, x),
      given = arrayLength(x);
    if (known) return known;
    if (!(given >= 0)) return walk.refuse(new Refusal(x));
    const at = start(x, given, copy ?? []),
      memo = isRecursive && walk.memory.begin(read, x, at.copy);
    at.refusal ??= refusal;
    while (at.index < at.length && !walk.isFull(at.refusal)) {
      const readItem = fetch(at, walk);
      take(at, readItem ? readItem(at.item, walk) : at.item, walk);
    }
    return memo ? walk.memory.end(memo, finish(at, walk)) : finish(at, walk);
  }

  if (!uniform || isRecursive || dropsBlanks || uniqueKeys.length) return read;
  const plan = {
    lists: lists as ArrayForm[],
    slot: uniform,
    readOn: read,
    addItem,
  };
  return planner.family.compiler?.generateArrayReader(plan, MARKERS) ??
    uniformReader(plan);
}
