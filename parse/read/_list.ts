import type { Step } from "../../_core/explain/step.ts";
import { lengthFault, stepsOf } from "../../_core/explain/steps_of.ts";
import type { ArrayForm, TupleForm } from "../../_core/guard/form.ts";
import { addItem } from "../../_core/plan/parts.ts";
import type { ListNode } from "../../_core/plan/plan.ts";
import {
  presentOf,
  type Reader,
  readerFor,
  type Readers,
  REFUSED,
  type SlotReaders,
} from "../../_core/plan/reader.ts";
import { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { arrayLength, roomFor } from "../../_core/reflect/arrays.ts";

/** An array may claim billions of items. Past this many holes, it is read on only if it has no fault so far, and the holes stay holes. */
const MAX_HOLES = 100_000;

/** How far an array has been read. */
interface Progress {
  x: unknown[];
  length: number;
  copy: unknown[];
  /** How many items the copy has. It may have room for more. */
  count: number;
  refusal: Refusal | undefined;
  holes: number;
  /** For each `uniqueBy`, what it has given so far. */
  seen: Set<unknown>[] | undefined;
  /** The item being read, and the cycles before it. */
  index: number;
  item: unknown;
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

/** Reads a tuple's rest as an array of its own, and puts the result in its place in the copy. */
function readRest(
  { head, rest, tail, placeInRest }: TupleForm,
  read: Reader,
  at: Progress,
  walk: Walk,
): void {
  const { copy } = at, end = copy.length - tail.length;
  const given = copy.slice(head.length, end);
  if (at.refusal && given.includes(REFUSED)) return;
  const items = read(given, walk);
  if (items === REFUSED) {
    at.refusal ??= new Refusal(copy);
    at.refusal.addPart(walk.refusal, rest!, undefined, placeInRest);
    return;
  }
  const whole = copy.slice(0, head.length).concat(items, copy.slice(end));
  // It may be part of a cycle, so it stays the same array.
  copy.length = 0;
  Object.assign(copy, whole).length = whole.length;
}

/** The `progress` of another reader is a list of the first items, of which the last may be `REFUSED`, and the refusal for those before it. */
export function listReader(node: ListNode, readers: Readers): Reader {
  const { lists, uniqueBy, rests, dropsBlanks } = node;
  const uniform = node.item && readers.ofSlot(node.item);
  const filledLength = node.filledLength();
  const remembers = node.isRecursive && readers.isCareful;
  const slotAt = ({ index, length }: Progress): SlotReaders =>
    uniform ?? readers.ofSlot(node.itemAt(index, length));

  function checkLength(at: Progress, length: number): void {
    for (let i = 0; i < lists.length; i++) {
      const fault = lengthFaultOf(lists[i]!, length);
      if (!fault) continue;
      (at.refusal ??= new Refusal(at.x)).addFault(fault, "first");
      return;
    }
  }

  function start(x: unknown): Progress | undefined {
    const given = arrayLength(x), length = Math.max(given, filledLength);
    if (!(given >= 0)) return undefined;
    const at: Progress = {
      x: x as unknown[],
      length,
      copy: roomFor(length),
      count: 0,
      refusal: undefined,
      holes: 0,
      seen: undefined,
      index: 0,
      item: undefined,
      isHole: false,
      cycles: 0,
    };
    // Where blanks are dropped, the length is known last.
    if (!dropsBlanks) checkLength(at, length);
    // With the wrong length, a tuple cannot tell which item is which.
    if (at.refusal && !uniform) at.length = 0;
    return at;
  }

  /** Fetches the next item, and gives its reader if it needs one. */
  function fetch(at: Progress, walk: Walk): Reader | undefined {
    const { x, index } = at;
    at.cycles = walk.changes.cycles;
    try {
      at.item = x[index];
      at.isHole = at.item === undefined && index < x.length && !(index in x);
    } catch {
      at.item = walk.refuseUnread();
    }
    return readerFor(slotAt(at), at.item);
  }

  function checkUnique(at: Progress, value: unknown, walk: Walk): void {
    const seen = at.seen ??= uniqueBy.map(() => new Set());
    const isNew = uniqueBy.map((keyOf, i) => {
      const key = walk.once(["uniqueBy", keyOf], keyOf, value, at.item);
      return !seen[i]!.has(key) && !!seen[i]!.add(key);
    });
    if (!isNew.includes(false)) return;
    (at.refusal ??= new Refusal(at.x)).addFault({
      code: "not_unique",
      path: [at.index],
      expected: "unique item",
      value,
    });
  }

  /** Ends the reading of an array with too many holes, unless they can stay holes. */
  function stopAtHoles(at: Progress, isFilled: boolean): void {
    const isLengthGood = !lists.some((form) => lengthFaultOf(form, at.length));
    if (!isFilled && !at.refusal && isLengthGood) return;
    at.refusal ??= new Refusal(
      at.x,
      (x, inquiry) => stepsOf(lists[0]!, x, inquiry),
    );
    at.index = at.length;
  }

  /** Puts what was made of the item in the copy, or its fault among the others. */
  function take(at: Progress, value: unknown, walk: Walk): void {
    if (value === REFUSED) {
      if (dropsBlanks && walk.refusal.isAbsent) return;
      at.refusal = addItem(at.refusal, at.x, slotAt(at).slot, at.index, walk);
    } else if (uniqueBy.length && walk.isFinished(at.cycles)) {
      checkUnique(at, presentOf(value), walk);
    }
    if (!at.isHole || value !== undefined) at.copy[at.count] = presentOf(value);
    at.count++;
    if (at.isHole && ++at.holes === MAX_HOLES) {
      stopAtHoles(at, value !== undefined);
    }
  }

  function finish(at: Progress, walk: Walk): unknown {
    const { copy, count, length } = at;
    if (copy.length !== count) copy.length = count;
    if (dropsBlanks) checkLength(at, walk.isFull(at.refusal) ? length : count);
    for (let i = 0; i < rests.length; i++) {
      if (walk.isFull(at.refusal) || at.refusal && !length) break;
      const { tuple, node } = rests[i]!;
      readRest(tuple, readers.linkTo(node).read, at, walk);
    }
    return at.refusal ? walk.refuse(at.refusal) : copy;
  }

  /** Takes over from another reader. */
  function resume(at: Progress, progress: unknown[], walk: Walk): void {
    const [first, refusal] = progress as [unknown[], Refusal?];
    at.refusal ??= refusal;
    for (; at.index < first.length; at.index++) take(at, first[at.index], walk);
  }

  return (x, walk, progress) => {
    let value = remembers && walk.memos.recall(node, x);
    if (value) return value;
    const at = start(x);
    if (!at) return walk.refuseValue(x);
    const memo = remembers && walk.memos.begin(node, x, at.copy);
    if (progress) resume(at, progress, walk);
    for (; at.index < at.length && !walk.isFull(at.refusal); at.index++) {
      const read = fetch(at, walk);
      value = read ? read(at.item, walk) : at.item;
      take(at, value, walk);
    }
    value = finish(at, walk);
    return memo ? walk.memos.end(memo, value) : value;
  };
}
