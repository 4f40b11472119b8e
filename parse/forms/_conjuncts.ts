import {
  conversionOf,
  converts,
  sourceOf,
} from "../../_core/guard/conversion.ts";
import type { Form, OpaqueForm, RefineForm } from "../../_core/guard/form.ts";
import type { Joiner, Joint, ObjectShape } from "../../_core/guard/joint.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import { hasClass } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { conversionReader } from "../_conversion.ts";
import type { Planner } from "../_plan.ts";
import { REFUSED } from "../_refusal.ts";
import type { Reader } from "../_walk.ts";
import type { Bag } from "./_fields.ts";
import { levelReader } from "./_lazy.ts";
import { leafReader } from "./_leaf.ts";
import { turnsReader } from "./_turns.ts";
import { refineReader, refuseAs } from "./_wrappers.ts";

/** `copy`, with the keys of `x` that `shape` has not read. */
function withOtherKeys(
  copy: Bag,
  x: Bag,
  { fields, record }: ObjectShape,
): Bag {
  const others = record ? {} : { ...x };
  for (const key of Reflect.ownKeys(fields)) delete others[key];
  return Object.setPrototypeOf(
    { ...others, ...copy },
    Object.getPrototypeOf(copy),
  );
}

/** The reader in which `readCopy` makes the copy, and each of the joint's judges is asked about that. */
function judgedReader(
  { shape, judges, whole, needsInstance }: Joint,
  readCopy: Reader,
): Reader {
  const readAsItIs = leafReader(whole), readers = judges.map(leafReader);
  const customs = readers.filter((_, i) =>
    (formOf(judges[i]!) as OpaqueForm).custom
  );
  return (x, walk) => {
    if (needsInstance(x)) return readAsItIs(x, walk);
    const { cycles } = walk.tally;
    let value = readCopy(x, walk);
    if (value === REFUSED || !walk.isFinished(cycles)) return value;
    // There is no telling what a user's function needs, so it gets all if the copy will not do.
    if (
      shape?.is === "object" &&
      customs.some((judge) => judge(value, walk, x) === REFUSED)
    ) {
      if (attempt(hasClass, x as object)) return readAsItIs(x, walk);
      value = attempt((x) => withOtherKeys(value as Bag, x, shape), x as Bag) ||
        value;
    }
    const refuser = readers.findIndex((judge) =>
      judge(value, walk, x) === REFUSED
    );
    return refuser < 0 ? value : refuseAs(judges[refuser]!, x, walk);
  };
}

/** A guard with a conversion has not been opened, whatever its form. */
export function isOfForm(guard: AnyGuard, is: Form["is"]): boolean {
  return formOf(guard).is === is && !conversionOf(guard);
}

/** The reader of a value that must pass all of `conjuncts`. They make one copy together, so each part is read once. */
export function conjunctsReader(
  conjuncts: readonly AnyGuard[],
  joiner: Joiner,
  planner: Planner,
): Reader {
  const only = (is: Form["is"]): AnyGuard[] =>
    conjuncts.filter((guard) => isOfForm(guard, is));
  const without = (is: Form["is"]): AnyGuard[] =>
    conjuncts.filter((guard) => !isOfForm(guard, is));
  if (only("lazy").length) {
    return levelReader(() => planner.readerOfAll(without("lazy"), joiner));
  }
  if (only("refine").length) {
    return only("refine").reduce(
      (read, guard) => refineReader(formOf(guard) as RefineForm, read),
      planner.readerOfAll(without("refine"), joiner),
    );
  }
  // An `as.From` within a union is to read what was sent, so its member is chosen first.
  const isHidden = only("union").some((union) => converts(union, sourceOf));
  const [conversion, guards] = !isHidden && joiner.hoistConversion(conjuncts) ||
    [];
  if (conversion) {
    return conversionReader(conversion, joiner.allOf(guards!), planner);
  }
  if (only("union").length) {
    return turnsReader(only("union"), without("union"), joiner, planner);
  }

  const joint = joiner.jointOf(conjuncts), { shape, judges, whole } = joint;
  const readCopy: Reader = shape
    ? planner.shapeReader(shape, !!partOf(whole).recursion)
    : (x) => x;
  return judges.length ? judgedReader(joint, readCopy) : readCopy;
}
