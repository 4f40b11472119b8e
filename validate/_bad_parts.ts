// Most parts of a refused value are good. For objects and arrays, these
// explainers propose only the steps into the others, by what they work out
// once. They find the same faults as those of `steps_of.ts`, which are smaller.
import {
  type Explainer,
  type Step,
  stepInto,
  type Visit,
} from "../_core/explain/step.ts";
import { stepsOf, withUnknownKeys } from "../_core/explain/steps_of.ts";
import type { Check, Compiler } from "../_core/guard/description.ts";
import { isExact } from "../_core/guard/exact.ts";
import type { ArrayForm, ObjectForm } from "../_core/guard/form.ts";
import { inMask } from "../_core/guard/mask.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { partOf } from "../_core/guard/part.ts";
import { arrayLength } from "../_core/reflect/arrays.ts";
import { canHaveFields } from "../_core/reflect/objects.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";

/** What is known beforehand of the guard of a field or an item. */
interface Part {
  guard: AnyGuard;
  check: Check;
  mask: number | undefined;
  /** Whether its key may be absent, though the guard refuses `undefined`. */
  mayLack: boolean;
  explain: Explainer | undefined;
}

/** Gives the part for a guard, the same each time. */
type PartFinder = (guard: AnyGuard) => Part;

/** The step into the property `key` of `x`, unless that is good. */
function stepUnlessGood(
  { guard, check, mask, mayLack, explain }: Part,
  x: unknown,
  key: PropertyKey,
): Step | undefined {
  const step = stepInto(guard, x, key);
  if (!step.guard) return step;
  // Only an absent key has an `edit`.
  const { value, edit } = step;
  if (inMask(value, mask) || edit && mayLack || check(value)) return undefined;
  return { guard, value, key, edit, isRefused: true, explain };
}

/** The steps into the bad parts of `x`, each found when it is asked for. A generator would take twice as long. */
class BadParts implements IterableIterator<Step> {
  #at = 0;

  /** An array has no `keys`, and one part for all its items. */
  constructor(
    readonly x: unknown,
    readonly count: number,
    readonly parts: Part[],
    readonly keys?: readonly PropertyKey[],
  ) {}

  next(): IteratorResult<Step, undefined> {
    const { x, count, parts, keys } = this;
    while (this.#at < count) {
      const i = this.#at++;
      const step = stepUnlessGood(parts[keys ? i : 0]!, x, keys ? keys[i]! : i);
      if (step) return { done: false, value: step };
    }
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

function objectExplainer(form: ObjectForm, partFor: PartFinder): Explainer {
  const { keys, fields, strict } = form;
  let parts: Part[] | undefined;
  return (x, inquiry) => {
    if (!canHaveFields(x)) return [];
    parts ??= keys.map((key) => partFor(fields[key]!));
    const steps = new BadParts(x, keys.length, parts, keys);
    return strict ? withUnknownKeys(steps, form, x, inquiry) : steps;
  };
}

function arrayExplainer(form: ArrayForm, partFor: PartFinder): Explainer {
  let parts: Part[] | undefined;
  return (x, inquiry) => {
    const length = arrayLength(x);
    return length >= form.min && length <= form.max
      ? new BadParts(x, length, parts ??= [partFor(form.item!)])
      : stepsOf(form, x, inquiry);
  };
}

/** The explainer to use in place of the guard's own, if there is a quicker one. */
function quickExplainerOf(
  guard: AnyGuard,
  partFor: PartFinder,
): Explainer | undefined {
  const { form, explain, recursion } = partOf(guard);
  // A recursive guard's parts are checked within its run.
  if (explain || recursion) return undefined;
  if (form.is === "object") return objectExplainer(form, partFor);
  return form.is === "array" && form.item && !form.uniqueBy
    ? arrayExplainer(form, partFor)
    : undefined;
}

/** With a compiler, generated code checks the parts that have a quick explainer. */
function newPartFinder(compiler: Compiler | undefined): PartFinder {
  const parts = new Map<AnyGuard, Part>();
  return function partFor(guard): Part {
    return obtain(parts, guard, () => {
      const { form, check, mask } = partOf(guard);
      const explain = quickExplainerOf(guard, partFor);
      return {
        guard,
        check: explain && compiler?.generateCheck(guard) || check,
        mask,
        mayLack: !!isExact(form),
        explain,
      };
    });
  };
}

const EXPLAINERS = /* @__PURE__ */ new WeakMap<AnyGuard, Explainer | null>();

/** The visit that explains why `guard` has refused `value`. */
export function visitOf(guard: AnyGuard, value: unknown): Visit {
  const explain = obtain(
    EXPLAINERS,
    guard,
    () =>
      quickExplainerOf(guard, newPartFinder(partOf(guard).compiler)) ?? null,
  );
  return { guard, value, explain: explain ?? undefined };
}
