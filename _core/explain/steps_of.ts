import type { Context } from "../guard/description.ts";
import type {
  ArrayForm,
  Form,
  ObjectForm,
  OptionalForm,
} from "../guard/form.ts";
import { inMask } from "../guard/mask.ts";
import { partOf } from "../guard/part.ts";
import { arrayLength } from "../reflect/arrays.ts";
import { keysAgainst } from "../reflect/keys.ts";
import { canHaveFields } from "../reflect/objects.ts";
import { peek } from "../reflect/unreadable.ts";
import {
  type Finding,
  type Inquiry,
  type Step,
  stepInto,
  type Steps,
  UNREADABLE,
} from "./step.ts";

/** Some steps, and after them a fault for each key that a strict guard refuses. */
export function* withUnknownKeys(
  steps: Steps,
  form: ObjectForm,
  x: object,
  context: Context,
): Steps {
  yield* steps;
  const keys = keysAgainst(form, x, context);
  if (!keys) return yield UNREADABLE;
  for (const key of keys) {
    if (Object.hasOwn(form.fields, key)) continue;
    yield {
      code: "unknown_key",
      path: [key],
      expected: "no such key",
      findLimit: () => form.suggest?.(key),
      value: peek(x, key),
    };
  }
}

function objectSteps(
  form: ObjectForm,
  x: unknown,
  inquiry: Inquiry,
): Steps {
  const steps: Step[] = [];
  if (!canHaveFields(x)) return steps;
  for (const key of form.keys) {
    const guard = form.fields[key]!,
      part = partOf(guard),
      step = stepInto(guard, x, key);
    // Most fields are spared the way through the driver. Only an absent one has an `edit`.
    const isFine = step.guard &&
      (inMask(step.value, part.mask) ||
        step.edit && (part.form as OptionalForm).exact);
    if (!isFine) steps.push(step);
  }
  return form.strict ? withUnknownKeys(steps, form, x, inquiry) : steps;
}

/** The fault of an array whose length is out of bounds. */
export function lengthFault(
  length: number,
  min: number,
  max: number,
): Partial<Finding> {
  const isShort = length < min;
  return {
    code: "invalid_length",
    rule: isShort ? "min_items" : "max_items",
    limit: isShort ? min : max,
    expected: isShort ? "length >= " + min : "length <= " + max,
  };
}

function* arraySteps(
  { item, min, max, uniqueBy }: ArrayForm,
  x: unknown,
  inquiry: Inquiry,
): Steps {
  const length = arrayLength(x);
  if (length < min || length > max) yield lengthFault(length, min, max);
  const seen = new Set();
  for (let i = 0; item && i < length; i++) {
    const step = stepInto(item, x, i);
    yield step;
    if (!uniqueBy || !step.guard || !inquiry.passes(item, step.value)) {
      continue;
    }
    const identity = uniqueBy(step.value);
    if (seen.has(identity)) {
      yield {
        code: "not_unique",
        path: [i],
        expected: "unique item",
        value: step.value,
      };
    }
    seen.add(identity);
  }
}

/**
 * The steps that explain why a guard of this form refused `x`. The commonest
 * containers are explained here, and not beside their guards, to keep that out
 * of bundles that only guard. Any other form must bring an explainer.
 */
export function stepsOf(
  form: Form,
  x: unknown,
  inquiry: Inquiry,
): Steps {
  switch (form.is) {
    case "object":
      return objectSteps(form, x, inquiry);
    case "array":
      return arraySteps(form, x, inquiry);
    case "optional":
      return [{ guard: form.inner, value: x }];
    default:
      return form.explain?.(x, inquiry) ?? [];
  }
}
