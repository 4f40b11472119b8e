import type { FieldPlan } from "../../_core/code/reader_plan.ts";
import { withUnknownKeys } from "../../_core/explain/steps_of.ts";
import { converts } from "../../_core/guard/conversion.ts";
import type { ObjectForm } from "../../_core/guard/form.ts";
import type { ObjectShape } from "../../_core/guard/joint.ts";
import { hasOnlyKeys, recordKeys } from "../../_core/reflect/keys.ts";
import { canHaveFields, hasClass } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import { fallbackOf } from "../../as/_fallback.ts";
import { type Planner, readerFor } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import { ABSENT, MARKERS, type Reader, type Walk } from "../_walk.ts";
import {
  addField,
  type Bag,
  disinherit,
  type Field,
  givenAt,
  put,
} from "./_fields.ts";
import { entriesReader } from "./_record.ts";
import { unopenedFault } from "./_unopened.ts";

/** A class whose instances are plain objects. Engines give them room for their keys at once, which `{}` has to grow. */
function newPlainClass(): new () => Bag {
  function Plain(): void {}
  Plain.prototype = Object.prototype;
  return Plain as unknown as new () => Bag;
}

/** How many keys of `x` are not among `fields`. */
function undeclaredCount(x: Bag, fields: Field[], walk: Walk): number {
  // Its keys are all its indexes.
  if (ArrayBuffer.isView(x)) return 1;
  let count = recordKeys(x, walk.listKeys).length;
  for (const { key } of fields) if (Object.hasOwn(x, key)) count--;
  return Math.max(0, count);
}

/** Adds a fault for each key of `x` that a strict guard refuses. */
function addUnknownKeys(
  refusal: Refusal | undefined,
  x: Bag,
  form: ObjectForm,
  walk: Walk,
): Refusal | undefined {
  if (hasOnlyKeys(form, x, walk)) return refusal;
  for (const fault of withUnknownKeys([], form, x, walk)) {
    if (walk.isFull(refusal)) break;
    // A model writes `null` for the keys of a union's other members.
    if (walk.nullIsAbsent && fault.value === null) continue;
    (refusal ??= new Refusal(x)).addFault(fault);
  }
  return refusal;
}

export function objectReader(
  shape: ObjectShape,
  isRecursive: boolean,
  planner: Planner,
): Reader {
  const { closed, record } = shape, Copy = newPlainClass();
  const fields = Reflect.ownKeys(shape.fields).map((key): Field => {
    const guard = shape.fields[key]!;
    return {
      key,
      guard,
      slot: planner.slotOf(guard, true),
      isInherited: key in Object.prototype,
    };
  });
  const inherited = fields.filter(({ isInherited }) => isInherited);
  const readEntries = record && entriesReader(record, fields, planner);

  function refusalOf(x: unknown): Refusal | undefined {
    if (!canHaveFields(x) || record && !record.base(x)) return new Refusal(x);
    const fault = unopenedFault(x, fields);
    return fault && new Refusal(x).addFault(fault);
  }

  function finish(
    x: Bag,
    copy: Bag,
    refusal: Refusal | undefined,
    walk: Walk,
  ): unknown {
    for (const form of closed) {
      refusal = addUnknownKeys(refusal, x, form, walk);
      // Another member of an intersection may have filled in a key.
      if (form.fields !== shape.fields) {
        refusal ??= addUnknownKeys(refusal, copy, form, walk);
      }
    }
    if (refusal) {
      refusal.copy = copy;
      return walk.refuse(refusal);
    }
    if (inherited.length) disinherit(copy, inherited, walk);
    // A recursive reading is remembered, and a union may recall it later. To lose its class counts as a key.
    if (walk.isWeighing || isRecursive) {
      walk.tally.drops += attempt((x) =>
        +hasClass(x) + (record ? 0 : undeclaredCount(x, fields, walk)), x) || 0;
    }
    return copy;
  }

  function read(x: unknown, walk: Walk): unknown {
    const known = isRecursive && walk.memory.recall(read, x);
    if (known) return known;
    let refusal = refusalOf(x);
    if (refusal) return walk.refuse(refusal);
    const copy = new Copy(),
      memo = isRecursive && walk.memory.begin(read, x, copy);
    for (let i = 0; i < fields.length && !walk.isFull(refusal); i++) {
      const field = fields[i]!;
      let value = givenAt(x as Bag, field.key, field.isInherited, walk);
      const readField = readerFor(field.slot, value);
      if (readField) value = readField(value, walk);
      if (value === REFUSED) refusal = addField(refusal, x, field, walk);
      else if (value !== ABSENT) put(copy, field.key, value, field.isInherited);
    }
    if (readEntries) refusal = readEntries(x as Bag, copy, refusal, walk);
    const value = finish(x as Bag, copy, refusal, walk);
    return memo ? walk.memory.end(memo, value) : value;
  }

  if (isRecursive || record || inherited.length) return read;
  const plan = {
    fields,
    isLiteral: planner.isLiteral,
    isFilled: ({ guard }: FieldPlan) =>
      planner.from === "form" || converts(guard) || !!fallbackOf(guard),
    read,
    addField,
    finish,
    mustFinish: closed.length > 0,
  };
  return planner.family.compiler?.generateObjectReader(plan, MARKERS) ?? read;
}
