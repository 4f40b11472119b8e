// Tells whether two guards make the same of a value, though one may have other
// marks, or be nullable.
import {
  conversionOf,
  converts,
  fromOf,
} from "../../_core/guard/conversion.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import { descriptionOf } from "../../_core/guard/description.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { holdsFunctions } from "./_functions.ts";

/** The functions that may make a value, and the forms that may read it. */
export type Maker = readonly unknown[];

const MAKERS = /* @__PURE__ */ new WeakMap<AnyGuard, Maker>();

/** Whether a function may make the value of `guard` as a whole. */
export function hasFunction(guard: AnyGuard): boolean {
  return converts(guard, fromOf);
}

function findMaker(guard: AnyGuard): Maker {
  const conversion = conversionOf(guard), form = formOf(guard);
  if (conversion) {
    const inner = makerOf(conversion.takeOff(guard));
    return conversion.is === "from" ? [conversion.convert, ...inner] : inner;
  }
  if (form.is === "literal") return [];
  if (!hasFunction(guard)) return [descriptionOf(guard) ? form : guard];
  const makers = delegatesOf(form)
    .filter((each) => form.is !== "intersection" || holdsFunctions(each))
    .flatMap(makerOf);
  // The same members may be chosen in another way.
  return form.is === "union" && form.isOrdered ? ["first", ...makers] : makers;
}

export function makerOf(guard: AnyGuard): Maker {
  return obtain(MAKERS, guard, () => findMaker(guard));
}

export function isSameMaker(a: Maker, b: Maker): boolean {
  return a.length === b.length && a.every((each, i) => each === b[i]);
}

/** Whether `guard` may take `value` as a literal, which no function makes. */
export function hasLiteral(guard: AnyGuard, value: unknown): boolean {
  if (fromOf(guard)) return false;
  const form = formOf(guard);
  if (form.is === "literal") return form.values.includes(value);
  return form.is === "optional" && value === undefined ||
    delegatesOf(form).some((each) => hasLiteral(each, value));
}
