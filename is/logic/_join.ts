// What the members of an intersection ask of one value, and of each part of it.
import { respell } from "../../_core/guard/alias.ts";
import { conversionOf } from "../../_core/guard/conversion.ts";
import {
  declarationsOf,
  type Declarer,
} from "../../_core/guard/declarations.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import { isExact } from "../../_core/guard/exact.ts";
import type {
  ArrayForm,
  RecordForm,
  TupleForm,
} from "../../_core/guard/form.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import { acceptsAbsence } from "../../as/_optionality.ts";
import { asExactOptional } from "../../as/exact_optional.ts";
import { asOptional, asUnoptional, hasOptional } from "../../as/optional.ts";
import { isUnknown } from "../value/primitives.ts";

/** Makes one guard of several for the same value. */
export type Join = (guards: readonly AnyGuard[]) => AnyGuard;

type Key = string | symbol;

/** A field that may be absent, and is otherwise held to `guard`, whose own optional mark must stay. */
function exactly(guard: AnyGuard, join: Join): AnyGuard {
  return asExactOptional(hasOptional(guard) ? join([guard, isUnknown]) : guard);
}

/** The guard of a key that has all of `guards`. It may be absent if each of them allows that. */
function fieldOfAll(guards: AnyGuard[], join: Join): AnyGuard {
  if (guards.length === 1) return guards[0]!;
  if (guards.some((guard) => isExact(formOf(guard)))) {
    const all = join(guards);
    return guards.every(acceptsAbsence) ? exactly(all, join) : all;
  }
  return guards.every(hasOptional)
    ? asOptional(join(guards.map((guard) => asUnoptional(guard))))
    : join(guards);
}

/** A record has a say in each key that is there, and none in whether it is. */
function recordDeclarer(
  { value, except }: RecordForm,
  join: Join,
): Declarer<Key, AnyGuard> {
  const field = exactly(value, join);
  return { named: [], other: (key) => except?.has(key) ? undefined : field };
}

/** One guard for each key that some of `objects` declares, to which `records` apply too. */
export function joinFields(
  objects: readonly Fields[],
  records: readonly RecordForm[],
  join: Join,
): [Key, AnyGuard][] {
  const declared = declarationsOf([
    ...objects.map((fields) => ({
      named: Reflect.ownKeys(fields).map((key) => [key, fields[key]!] as const),
    })),
    ...records.map((record) => recordDeclarer(record, join)),
  ]);
  return Array.from(declared, ([key, all]) => [key, fieldOfAll(all, join)]);
}

/** The keys that one of our opaque guards looks at, as `is.HasKey` does. */
export function keysNamedBy(guard: AnyGuard): PropertyKey[] {
  const form = formOf(guard);
  return form.is === "opaque" &&
      form.keys?.flatMap((key) => key ?? []) || [];
}

/** The keys that `guards` name, as fields of any value. */
export function namedFieldsOf(guards: readonly AnyGuard[]): Fields {
  const anyValue = asExactOptional(isUnknown);
  return Object.fromEntries(
    guards.flatMap(keysNamedBy).map((key) => [key, anyValue]),
  );
}

/** So that a walk meets the same guards each time. */
const UNIONS_IN_REST = /* @__PURE__ */ new WeakMap<TupleForm, AnyGuard[]>();

/** Each union in a tuple's rest as a union of tuples, whose items can be joined with those of other lists. */
function unionsInRest(tuple: AnyGuard, form: TupleForm): AnyGuard[] {
  return obtain(
    UNIONS_IN_REST,
    form,
    () =>
      conjunctsOf(form.rest ? [form.rest] : []).map(formOf).flatMap((union) => {
        if (union.is !== "union") return [];
        const members = union.members.map(form.withRest);
        return respell<AnyGuard>(partOf(tuple), {
          form: { ...union, members, sortByTags: undefined },
        });
      }),
  );
}

/**
 * All that an object must pass to pass `guards`, with intersections and
 * optional marks opened. A `Refine` or a `Lazy` is listed after what it wraps,
 * and a guard with a conversion stays whole.
 */
export function conjunctsOf(guards: readonly AnyGuard[]): AnyGuard[] {
  const seen = new Set<AnyGuard>(), conjuncts: AnyGuard[] = [];
  function add(guard: AnyGuard): void {
    if (seen.has(guard)) return;
    seen.add(guard);
    if (conversionOf(guard)) return void conjuncts.push(guard);
    const form = formOf(guard);
    if (form.is !== "union" && form.is !== "not") {
      delegatesOf(form).forEach(add);
    }
    if (form.is === "tuple") conjuncts.push(...unionsInRest(guard, form));
    if (form.is !== "intersection" && form.is !== "optional") {
      conjuncts.push(guard);
    }
  }
  guards.forEach(add);
  return conjuncts;
}

/** The forms of those `guards` that look into the items of an array. */
export function listsAmong(
  guards: readonly AnyGuard[],
): (ArrayForm | TupleForm)[] {
  return guards.map(formOf).flatMap((form) =>
    form.is === "tuple" || form.is === "array" && form.item ? form : []
  );
}

/** The guards that `lists` have for the item at `i` of an array of that length, those within a tuple's rest too. */
export function itemGuardsOf(
  lists: readonly (ArrayForm | TupleForm)[],
  i: number,
  length: number,
): AnyGuard[] {
  return lists.flatMap((form) => {
    if (form.is === "array") return form.item!;
    const { head, rest, tail } = form;
    const at = i - head.length, restLength = length - head.length - tail.length;
    return rest && form.placeInRest && at >= 0 && at < restLength
      ? itemGuardsOf(listsAmong(conjunctsOf([rest])), at, restLength)
      : form.itemAt(i, length);
  });
}
