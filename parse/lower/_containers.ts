import { catches, converts } from "../../_core/guard/conversion.ts";
import type { RecordRule, TupleForm } from "../../_core/guard/form.ts";
import type { ListShape, ObjectShape, Shape } from "../../_core/guard/joint.ts";
import { later } from "../../_core/guard/later.ts";
import { inMask } from "../../_core/guard/mask.ts";
import { partOf } from "../../_core/guard/part.ts";
import type {
  Entries,
  Field,
  ListNode,
  Node,
  ObjectNode,
} from "../../_core/plan/plan.ts";
import { FINISHED, type Planner } from "../../_core/plan/planner.ts";
import { isFilledIn } from "../../as/_fallback.ts";
import { isUnknown } from "../../is/value/primitives.ts";
import { mayBeString, wantsOf } from "../text/_wants.ts";

function lowerEntries(
  { base, key = isUnknown, value, required, except }: RecordRule,
  fields: readonly Field[],
  planner: Planner,
): Entries {
  return {
    base,
    keyGuard: key,
    key: planner.nodeOf(key),
    madeKey: converts(key) ? planner.for(FINISHED).nodeOf(key) : undefined,
    takesAnyString: !!inMask("", partOf(key).mask),
    readsNumbers: catches(key) && !wantsOf(key, true).some(mayBeString),
    valueGuard: value,
    value: planner.slotOf(value),
    required,
    declared: new Set([...fields.map(({ key }) => key), ...except ?? []]),
  };
}

function lowerObject(
  shape: ObjectShape,
  isRecursive: boolean,
  planner: Planner,
): ObjectNode {
  const fields = Reflect.ownKeys(shape.fields).map((key): Field => {
    const guard = shape.fields[key]!, slot = planner.slotOf(guard, true);
    return { key, guard, slot, isInherited: key in Object.prototype };
  });
  const { closed, record } = shape;
  const entries = record && lowerEntries(record, fields, planner);
  return { kind: "object", isRecursive, fields, entries, closed };
}

function lengthWithDefaults({ head }: TupleForm): number {
  return head.map(isFilledIn).lastIndexOf(true) + 1;
}

function lowerList(
  { lists, itemAt, rests }: ListShape,
  isRecursive: boolean,
  planner: Planner,
): ListNode {
  const tuples = lists.filter((form): form is TupleForm => form.is === "tuple");
  const item = tuples.length ? undefined : planner.slotOf(itemAt(0, 1));
  return {
    kind: "list",
    isRecursive,
    lists,
    item,
    itemAt: (index, length) => item ?? planner.slotOf(itemAt(index, length)),
    filledLength: later(() => Math.max(0, ...tuples.map(lengthWithDefaults))),
    uniqueBy: lists.flatMap((form) =>
      form.is === "array" && form.uniqueBy || []
    ),
    rests: rests.map((tuple) => ({ tuple, node: planner.nodeOf(tuple.rest!) })),
    dropsBlanks: !!planner.from && !!item,
  };
}

/** The node of one container, or of several that an intersection has joined. */
export function lowerShape(
  shape: Shape,
  isRecursive: boolean,
  planner: Planner,
): Node {
  switch (shape.is) {
    case "object":
      return lowerObject(shape, isRecursive, planner);
    case "list":
      return lowerList(shape, isRecursive, planner);
    case "collection":
      return {
        kind: "collection",
        isRecursive,
        Class: shape.Class,
        base: shape.base,
        key: planner.slotOf(shape.key ?? isUnknown),
        value: planner.slotOf(shape.value),
        takesList: !!planner.from && shape.Class === Set,
      };
  }
}
