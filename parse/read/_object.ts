import { withUnknownKeys } from "../../_core/explain/steps_of.ts";
import type { ObjectForm } from "../../_core/guard/form.ts";
import {
  addField,
  type Bag,
  countDrops,
  givenAt,
  put,
  takesInherited,
} from "../../_core/plan/parts.ts";
import type { Field, ObjectNode } from "../../_core/plan/plan.ts";
import {
  isMarker,
  type Reader,
  readerFor,
  type Readers,
  REFUSED,
} from "../../_core/plan/reader.ts";
import { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { hasOnlyKeys } from "../../_core/reflect/keys.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import { mayBeAbsent } from "../../as/_optionality.ts";
import { entriesReader, Unfinished } from "./_entries.ts";
import { unopenedFault } from "./_unopened.ts";

/** A class whose instances are plain objects. Engines give them room for their keys at once, which `{}` has to grow. */
function newPlainClass(): new () => Bag {
  function Plain(): void {}
  Plain.prototype = Object.prototype;
  return Plain as unknown as new () => Bag;
}

/** Adds a fault for each key of `x` that a strict guard refuses. */
function addUnknownKeys(
  refusal: Refusal | undefined,
  x: Bag,
  form: ObjectForm,
  walk: Walk,
  nullIsAbsent?: boolean,
): Refusal | undefined {
  if (hasOnlyKeys(form, x, walk)) return refusal;
  for (const fault of withUnknownKeys([], form, x, walk)) {
    if (walk.isFull(refusal)) break;
    // A model writes `null` for the keys of a union's other members.
    if (nullIsAbsent && fault.value === null) continue;
    (refusal ??= new Refusal(x)).addFault(fault);
  }
  return refusal;
}

/** Takes the prototype from a copy that would inherit a value which its guard refuses. */
function disinherit(copy: Bag, inherited: Field[], walk: Walk): void {
  const lacking = inherited.filter(({ key }) => !Object.hasOwn(copy, key));
  if (lacking.every(({ key, guard }) => takesInherited(guard, copy[key]))) {
    return;
  }
  Object.setPrototypeOf(copy, null);
  // A required one has passed by what the input inherits, which the copy does not.
  if (!lacking.every(({ guard }) => mayBeAbsent(guard))) walk.isUnproved = true;
}

export function objectReader(node: ObjectNode, readers: Readers): Reader {
  const { fields, entries, closed } = node, Copy = newPlainClass();
  const slots = fields.map(({ slot }) => readers.ofSlot(slot));
  const inherited = fields.filter(({ isInherited }) => isInherited);
  const remembers = node.isRecursive && readers.isCareful;

  function refusalOf(x: unknown): Refusal | undefined {
    if (!canHaveFields(x) || entries && !entries.base(x)) return new Refusal(x);
    const fault = unopenedFault(x, fields);
    return fault && new Refusal(x).addFault(fault);
  }

  function finish(
    x: Bag,
    copy: Bag,
    refusal: Refusal | undefined,
    walk: Walk,
  ): unknown {
    for (let i = 0; i < closed.length; i++) {
      const form = closed[i]!;
      refusal = addUnknownKeys(refusal, x, form, walk, walk.nullIsAbsent);
      // Another member of an intersection may have filled in a key.
      if (entries || form.keys.length < fields.length) {
        refusal ??= addUnknownKeys(refusal, copy, form, walk);
      }
    }
    if (refusal) {
      refusal.copy = copy;
      return walk.refuse(refusal);
    }
    if (inherited.length) disinherit(copy, inherited, walk);
    // A union may recall later what is remembered now.
    if (walk.isWeighing || remembers) countDrops(x, node, walk);
    return copy;
  }

  const readFields: Reader = (x, walk) => {
    let value = remembers && walk.memos.recall(node, x);
    if (value) return value;
    let refusal = refusalOf(x);
    if (refusal) return walk.refuse(refusal);
    const copy = new Copy(),
      memo = remembers && walk.memos.begin(node, x, copy);
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i]!;
      value = givenAt(x as Bag, field.key, field.isInherited, walk);
      const read = readerFor(slots[i]!, value);
      if (read !== undefined) value = read(value, walk);
      if (!isMarker(value)) put(copy, field.key, value, field.isInherited);
      else if (value === REFUSED) {
        refusal = addField(refusal, x, field, walk);
        if (walk.isFull(refusal)) break;
      }
    }
    if (entries) return new Unfinished(x as Bag, copy, refusal, memo);
    value = finish(x as Bag, copy, refusal, walk);
    return memo ? walk.memos.end(memo, value) : value;
  };
  if (!entries) return readFields;
  return entriesReader(
    entries,
    readers,
    readFields,
    ({ x, copy, refusal, memo }, walk) => {
      const value = finish(x, copy, refusal, walk);
      return memo ? walk.memos.end(memo, value) : value;
    },
  );
}
