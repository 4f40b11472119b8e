// Reads a copy that one container has made by another, which may be derived
// from it. A part that both convert by the same function is put in a `Done`,
// and the second container only checks that.
import { obtain } from "../../_core/guard/obtain.ts";
import type { Bag } from "../../_core/plan/parts.ts";
import type { ListNode, Node, ObjectNode } from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import type { Reader } from "../../_core/plan/reader.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import { setOwn } from "../../_core/reflect/copy.ts";
import { enumerableKeys } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { hasFunction, hasLiteral, isSameMaker, makerOf } from "./_maker.ts";
import type { Container, Original } from "./_notes.ts";

/** A part that is converted already. */
class Done {
  constructor(readonly value: unknown) {}
}

function convertAlike(guard: AnyGuard, earlier: AnyGuard): boolean {
  return hasFunction(guard) && isSameMaker(makerOf(guard), makerOf(earlier));
}

/** Whether `slot` takes `value` without a conversion. */
function letsThrough(slot: Slot, value: unknown): boolean {
  return hasLiteral(slot.guard, value) ||
    value === undefined && slot.missing().takesUndefined;
}

/** `value`, in a `Done` if the `earlier` slot has converted it as `slot` would. That slot has given `first`, which the function may have replaced. */
function marked(
  value: unknown,
  first: unknown,
  slot: Slot | undefined,
  earlier: Slot | undefined,
): unknown {
  const isDone = slot && earlier && convertAlike(slot.guard, earlier.guard) &&
    !letsThrough(earlier, first) && !letsThrough(earlier, value);
  return isDone ? new Done(value) : value;
}

/** Makes the function that gives the slot in which `node` reads a key. */
function slotFinder(
  { fields, entries }: ObjectNode,
): (key: string | symbol) => Slot | undefined {
  const slots = new Map(fields.map(({ key, slot }) => [key, slot]));
  return (key) =>
    slots.get(key) ?? (entries?.declared.has(key) ? undefined : entries?.value);
}

function markedObject(
  x: Bag,
  node: ObjectNode,
  { container, parts }: Original,
): Bag {
  const slotAt = slotFinder(node),
    earlierAt = slotFinder(container as ObjectNode);
  const copy = Object.create(Object.getPrototypeOf(x));
  for (const key of enumerableKeys(x)) {
    const earlier = parts.has(key) ? earlierAt(key) : undefined;
    setOwn(copy, key, marked(x[key], parts.get(key), slotAt(key), earlier));
  }
  return copy;
}

function markedList(
  x: unknown[],
  node: ListNode,
  { container, parts }: Original,
): object {
  const items = [...parts.values()];
  const earlierAt = (i: number): Slot =>
    (container as ListNode).itemAt(i, items.length);
  // Items may have moved, so where some can be new, the finished ones are known by their values.
  const mayHaveNew = x.length > items.length ||
    items.some((item, i) => letsThrough(earlierAt(i), item));
  const finished = mayHaveNew && new Set(items);
  return x.map((item, i) =>
    finished && !finished.has(item)
      ? item
      : marked(item, item, node.itemAt(i, x.length), earlierAt(i))
  );
}

/** A copy of `x` in which the parts that `node` need not convert are marked. It throws on a part that cannot be read. */
export function withPartsMarked(
  x: object,
  node: Container,
  original: Original,
): object {
  const { container: earlier, parts } = original;
  if (node.kind === "object" && earlier.kind === "object") {
    return markedObject(x as Bag, node, original);
  }
  if (node.kind === "list" && earlier.kind === "list") {
    return markedList(x as unknown[], node, original);
  }
  if (node.kind !== "collection" || earlier.kind !== "collection") return x;
  const mark = (key: unknown, part: "key" | "value", value: unknown): unknown =>
    parts.has(key)
      ? marked(
        value,
        part === "key" ? key : parts.get(key),
        node[part],
        earlier[part],
      )
      : value;
  return x instanceof Map
    ? new Map(
      Array.from(x, ([key, value]) => [
        mark(key, "key", key),
        mark(key, "value", value),
      ]),
    )
    : new Set(
      Array.from(x as Set<unknown>, (item) => mark(item, "value", item)),
    );
}

/** Whether the parts that cannot be marked are finished: the keys of a record, or the rests of a tuple that are read as a whole. */
export function areOthersDone(
  x: object,
  node: Container,
  { container: earlier, parts }: Original,
): boolean {
  if (node.kind === "object" && earlier.kind === "object") {
    return !!node.entries && !!earlier.entries &&
      convertAlike(node.entries.keyGuard, earlier.entries.keyGuard) &&
      earlier.fields.every(({ key }) => node.entries!.declared.has(key)) &&
      enumerableKeys(x).every((key) => parts.has(key));
  }
  return node.kind === "list" && earlier.kind === "list" &&
    (x as unknown[]).length <= parts.size &&
    node.rests.every(({ tuple: { rest, head, tail } }) =>
      earlier.rests.some(({ tuple }) =>
        tuple.rest === rest && tuple.head.length === head.length &&
        tuple.tail.length === tail.length
      )
    );
}

/** `slot`, which also takes a `Done`. */
function slotForMarked(slot: Slot, finished: Planner): Slot {
  if (!hasFunction(slot.guard)) return slot;
  const node: Node = {
    kind: "tracked",
    inner: slot.node,
    newReader(readers): Reader {
      const ofDone = readers.linkTo(finished.nodeOf(slot.guard)),
        ofOther = readers.linkTo(slot.node);
      return (x, walk) =>
        x instanceof Done ? ofDone.read(x.value, walk) : ofOther.read(x, walk);
    },
  };
  return { ...slot, node, mask: undefined };
}

/** `node`, for what `withPartsMarked` gives. It reads the finished parts by `finished`. */
export function containerForMarked(
  node: Container,
  othersAreDone: boolean,
  finished: Planner,
): Container {
  const slots = new Map<Slot, Slot>();
  const slotFor = (slot: Slot): Slot =>
    obtain(slots, slot, () => slotForMarked(slot, finished));
  switch (node.kind) {
    case "object": {
      const { fields, entries } = node;
      return {
        ...node,
        fields: fields.map((each) => ({ ...each, slot: slotFor(each.slot) })),
        entries: entries && {
          ...entries,
          key: othersAreDone ? finished.nodeOf(entries.keyGuard) : entries.key,
          value: slotFor(entries.value),
        },
      };
    }
    case "list":
      return {
        ...node,
        item: node.item && slotFor(node.item),
        itemAt: (index, length) => slotFor(node.itemAt(index, length)),
        rests: node.rests.map(({ tuple, node }) => ({
          tuple,
          node: othersAreDone ? finished.nodeOf(tuple.rest!) : node,
        })),
      };
    case "collection":
      return { ...node, key: slotFor(node.key), value: slotFor(node.value) };
  }
}
