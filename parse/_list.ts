import type { ArrayForm, TupleForm } from "../_core/guard/form.ts";
import { arrayLength } from "../_core/reflect/arrays.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { fallbackOf } from "../as/_fallback.ts";
import { guardAt, itemOf } from "../is/list/_tuple_parts.ts";
import {
  ABSENT,
  atOnce,
  type Pass,
  PENDING,
  presentOf,
  type Reader,
  takesAbsence,
  type Walk,
} from "./_pass.ts";
import { Demands, type Dialect, type Plan, type Planner } from "./_plan.ts";

/** An array may claim billions of items. Past this many holes, it is read on only if it passes as it is. */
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
  { lists, guards, isRecursive }: Demands,
  planner: Planner,
  { text, nullIsAbsent }: Dialect,
): Plan {
  const isUniform = lists.every((form) => form.is === "array");
  const guardsOf = (i: number, length: number): AnyGuard[] =>
    lists.flatMap((form) => guardsAt(form, i, length));
  // Absent parameters with a default are filled in.
  const filled = Math.max(
    0,
    ...lists.map((form) => form.is === "tuple" ? lengthWithDefaults(form) : 0),
  );
  let uniform: Plan | undefined;
  const item = (): Plan => uniform ??= planner(guardsOf(0, 1));

  /** Reads the items that `copy` does not have yet. */
  function* walk(
    x: unknown[],
    given: number,
    copy: unknown[],
    pass: Pass,
  ): Walk {
    const length = Math.max(given, filled);
    let sources: number[] | undefined;
    for (let i = copy.length, holes = 0; i < length; i++) {
      let value, isHole;
      try {
        value = x[i];
        isHole = value === undefined && i < given && !(i in x);
      } catch {
        return pass.fail(x);
      }
      const { read } = isUniform ? item() : planner(guardsOf(i, length));
      if (read) value = read(value, pass);
      if (value === PENDING) value = yield;
      if (isHole && ++holes === MAX_HOLES) {
        const isFine = value === undefined &&
          [...guards].every((guard) => pass.passes(guard, x));
        if (!isFine) return pass.fail(x);
      }
      if (isHole && value === undefined) copy.length++;
      // A blank among the values of a repeated key is one value fewer.
      else if (
        value === ABSENT && isUniform && !takesAbsence(guardsOf(0, 1), pass)
      ) {
        sources ??= [...copy.keys()];
        (pass.sources ??= new Map()).set(copy, sources);
        continue;
      } else copy.push(presentOf(value));
      sources?.push(i);
    }
    return copy;
  }

  const readAny: Reader = (x, pass) => {
    const length = arrayLength(x), copy: unknown[] = [];
    if (!(length >= 0)) return x;
    const steps = walk(x as unknown[], length, copy, pass);
    return isRecursive ? pass.once(readAny, x, steps, copy) : atOnce(steps);
  };

  /** Does what `readAny` would for the commonest guards, but quicker. */
  const readSimple: Reader = (x, pass) => {
    const length = arrayLength(x), copy: unknown[] = [];
    if (!(length >= 0)) return x;
    const { read } = item();
    for (let i = 0; i < length; i++) {
      let value;
      try {
        value = (x as unknown[])[i];
      } catch {
        return pass.fail(x);
      }
      if (value === undefined) {
        return atOnce(walk(x as unknown[], length, copy, pass));
      }
      copy.push(read ? read(value, pass) : value);
    }
    return copy;
  };

  return isUniform && !isRecursive && !text && !nullIsAbsent
    ? { read: readSimple, outline: { is: "array", item } }
    : { read: readAny };
}

/** The length up to the last member with a default, if all after that may be absent. */
function lengthWithDefaults({ head, required, tail }: TupleForm): number {
  const end = head.map((guard) => !!fallbackOf(guard)).lastIndexOf(true) + 1;
  return end >= required && !tail.length ? end : 0;
}
