import {
  type Finding,
  type Step,
  stepInto,
  type Steps,
} from "../../_core/explain/step.ts";
import { lengthFault } from "../../_core/explain/steps_of.ts";
import type { Check } from "../../_core/guard/description.ts";
import type { Tuple, TupleForm } from "../../_core/guard/form.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { need } from "../../_core/guard/need.ts";
import { needPart, partOf } from "../../_core/guard/part.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { unreadable } from "../../_core/reflect/unreadable.ts";
import { isUnknown } from "../value/primitives.ts";
import { itemOf, lengthsOf, middleOf } from "./_tuple_parts.ts";

function faultOfLength(
  tuple: Tuple,
  length: number,
): Step | undefined {
  const { min, max } = lengthsOf(tuple);
  if (!(length < min || length > max)) return undefined;
  const fault = lengthFault(length, min, max);
  return min === max ? { ...fault, expected: "length " + min } : fault;
}

function placeInRest({ head }: Tuple): (finding: Finding) => void {
  return (finding) => {
    const [first, ...rest] = finding.path;
    if (first === undefined) finding.expected += " for the remaining items";
    else if (typeof first === "number") {
      finding.path = [first + head.length, ...rest];
    }
  };
}

function* tupleSteps(form: TupleForm, x: unknown): Steps {
  const length = arrayLength(x), fault = form.faultOfLength(length);
  if (fault) return yield fault;
  for (let i = 0; i < length; i++) yield stepInto(form.itemAt(i, length), x, i);

  const edit = form.placeInRest,
    value = edit && length >= 0 && middleOf(form, x, length);
  if (value) yield { guard: form.rest!, value, edit };
}

/** Makes the guard of an array with guards by position. */
export function buildTuple<G>(kind: string, args: unknown[], tuple: Tuple): G {
  const { head, rest, tail } = tuple, { min, max } = lengthsOf(tuple);
  const restPart = rest === undefined
    ? undefined
    : needPart(rest, kind + " rest");
  // A guard for some primitives is surely a slip for an array of them.
  need((restPart?.mask ?? 0) <= 0, kind, "an array guard for the rest");
  // A plain rest is checked in place; any other needs an array of its own.
  const item = rest && itemOf(rest);
  const parts = [...head, item ?? isUnknown, ...tail].map((guard) =>
    partOf(guard)
  );
  const checks = parts.map((part) => part.check);

  const check: Check = (x, context) => {
    const length = arrayLength(x);
    if (!(length >= min && length <= max)) return false;
    const tailStart = length - tail.length;
    for (let i = 0; i < length; i++) {
      let value;
      try {
        value = (x as unknown[])[i];
      } catch {
        return unreadable();
      }
      const slot = i < head.length
        ? i
        : head.length + Math.max(0, i + 1 - tailStart);
      if (!checks[slot]!(value, context)) return false;
    }
    if (!restPart || item) return true;
    const items = middleOf(tuple, x, length);
    return items && restPart.check(items, context);
  };
  const form: TupleForm = {
    is: "tuple",
    ...tuple,
    itemAt: (i, length) =>
      head[i] ?? tail[i - length + tail.length] ?? item ?? isUnknown,
    faultOfLength: (length) => faultOfLength(tuple, length),
    withRest: (rest) => buildTuple(kind, args, { ...tuple, rest }),
    placeInRest: rest && !item ? placeInRest(tuple) : undefined,
    explain: (x) => tupleSteps(form, x),
  };
  return buildNamed({
    kind,
    args,
    form,
    check,
    expected: "array",
  }, restPart ? [...parts, restPart] : parts);
}
