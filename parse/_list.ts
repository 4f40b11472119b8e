import type { ArrayForm, TupleForm } from "../_core/guard/form.ts";
import { arrayLength } from "../_core/reflect/arrays.ts";
import { entriesOf } from "../_core/reflect/collection.ts";
import { attempt } from "../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { fallbackOf } from "../as/_fallback.ts";
import { guardAt, itemOf } from "../is/list/_tuple_parts.ts";
import { ABSENT, type Reader, readItem } from "./_pass.ts";
import { Demands, type Dialect, type Plan, type Planner } from "./_plan.ts";

/** Past this many holes in a row, an array is too sparse to copy: it may claim billions of items. */
const MAX_HOLES = 100_000;

/** The guards that `form` has for the item at `i`, looking into a tuple's rest too. */
function guardsAt(
  form: ArrayForm | TupleForm,
  i: number,
  length: number,
): AnyGuard[] {
  if (form.is === "array") return [form.item!];
  const { head, rest, tail } = form,
    restLength = length - head.length - tail.length;
  if (
    !rest || itemOf(rest) || i < head.length || i >= head.length + restLength
  ) {
    return [guardAt(form, i, length)];
  }
  return new Demands([rest]).lists.flatMap((list) =>
    guardsAt(list, i - head.length, restLength)
  );
}

/** The plan for a value that array guards or tuple guards look into. */
export function planList(
  { lists, isRecursive }: Demands,
  planner: Planner,
): Plan {
  const isUniform = lists.every((form) => form.is === "array");
  const planAt = (i: number, length: number): Plan =>
    planner(lists.flatMap((form) => guardsAt(form, i, length)));
  // Absent parameters with a default are filled in.
  const filled = Math.max(
    0,
    ...lists.map((form) => form.is === "tuple" ? lengthWithDefaults(form) : 0),
  );
  let uniform: Plan | undefined;

  const read: Reader = (x, pass) => {
    const given = arrayLength(x);
    if (!(given >= 0)) return x;
    const known = isRecursive && pass.recall(read, x);
    if (known) return known.value;
    const copy: unknown[] = [], made = isRecursive && pass.begin(read, x, copy);
    const length = Math.max(given, filled);
    for (let i = 0, holes = 0; i < length; i++) {
      let value;
      try {
        value = (x as unknown[])[i];
        holes = value === undefined && !(i in (x as unknown[])) ? holes + 1 : 0;
      } catch {
        return pass.end(made, pass.fail(x));
      }
      if (holes > MAX_HOLES) return pass.end(made, pass.fail(x));
      const plan = isUniform ? uniform ??= planAt(0, 1) : planAt(i, length);
      if (plan.read) value = plan.read(value, pass);
      copy.push(value === ABSENT ? undefined : value);
    }
    return pass.end(made, copy);
  };
  const item = (): Plan => planAt(0, 1);
  return {
    read,
    outline: isUniform && !isRecursive ? { is: "array", item } : undefined,
  };
}

/** The length up to the last member with a default, if all after that may be absent. */
function lengthWithDefaults({ head, required, tail }: TupleForm): number {
  const end = head.map((guard) => !!fallbackOf(guard)).lastIndexOf(true) + 1;
  return end >= required && !tail.length ? end : 0;
}

/** The plan for a value that guards of maps or of sets look into. */
export function planCollection(
  { collections, isRecursive }: Demands,
  planner: Planner,
  { text }: Dialect,
): Plan {
  const { Class, base } = collections[0]!;
  let keyPlan: Plan | undefined, valuePlan: Plan | undefined;

  const read: Reader = (x, pass) => {
    const isList = text && Class === Set && arrayLength(x) >= 0;
    if (!isList && !base(x)) return x;
    const known = isRecursive && pass.recall(read, x);
    if (known) return known.value;
    const entries = attempt(
      (x) => [...isList ? (x as unknown[]).entries() : entriesOf(Class, x)],
      x,
    );
    if (!entries) return pass.fail(x);
    const copy = Class === Set ? new Set() : new Map(),
      made = isRecursive && pass.begin(read, x, copy);
    keyPlan ??= planner(collections.flatMap(({ key }) => key ?? []));
    valuePlan ??= planner(collections.map(({ value }) => value));
    for (const [key, given] of entries) {
      const value = readItem(valuePlan.read, given, pass);
      if (copy instanceof Set) copy.add(value);
      else copy.set(readItem(keyPlan.read, key, pass), value);
    }
    return pass.end(made, copy);
  };
  return { read };
}
