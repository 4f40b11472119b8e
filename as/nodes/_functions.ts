// Finds the functions of the conversions within a guard, at any depth.
import { conversionOf, type From } from "../../_core/guard/conversion.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import type { Form } from "../../_core/guard/form.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** An `is.Lazy` that builds its guard afresh has no end, so no more than this many are followed. */
const MAX_LAZIES = 1000;

/** The guards that one of this form hands the value or its parts to. */
function guardsIn(form: Form): readonly (AnyGuard | undefined)[] {
  if (form.is === "object") return form.keys.map((key) => form.fields[key]);
  if (form.is === "array") return [form.item];
  if (form.is === "tuple") return [...form.head, form.rest, ...form.tail];
  return form.is === "record" || form.is === "collection"
    ? [form.key, form.value]
    : delegatesOf(form);
}

/** `guard` and all guards within it, sources included. An `is.Lazy` is asked for its guard only once the caller has gone on from it. */
function* guardsWithin(guard: AnyGuard): Iterable<AnyGuard> {
  const reached = new Set([guard]);
  for (const each of reached) {
    yield each;
    const conversion = conversionOf(each);
    if (conversion?.is === "from") reached.add(conversion.source);
    if (conversion) reached.add(conversion.takeOff(each));
    else for (const part of guardsIn(formOf(each))) if (part) reached.add(part);
  }
}

/**
 * What may change a value of `guard` if that is parsed twice, unless it cannot be
 * known: the function of each conversion, and the form of each `is.FirstOf`.
 */
function changersIn(guard: AnyGuard): Set<unknown> | undefined {
  const changers = new Set();
  let lazies = 0;
  try {
    for (const each of guardsWithin(guard)) {
      const conversion = conversionOf(each), form = formOf(each);
      if (conversion?.is === "from") changers.add(conversion.convert);
      if (form.is === "union" && form.isOrdered) changers.add(form);
      const isLazy = !conversion && form.is === "lazy";
      if (isLazy && ++lazies > MAX_LAZIES) return undefined;
    }
  } catch {
    // An `is.Lazy` is not ready, and says so itself if a value leads there.
    return undefined;
  }
  return changers;
}

/** Whether `guard`, or the source of some conversion within it, is recursive. */
export function readsRecursively(guard: AnyGuard): boolean {
  for (const each of guardsWithin(guard)) {
    if (partOf(each).recursion) return true;
  }
  return false;
}

/** Whether some part of a value of `guard` may be made by a function. */
export function holdsFunctions(guard: AnyGuard): boolean {
  const changers = changersIn(guard);
  return !changers || [...changers].some((each) => typeof each === "function");
}

/** Whether `guard` may change a value that it has finished, if it parses that again. */
export function mayChangeAgain(guard: AnyGuard): boolean {
  return changersIn(guard)?.size !== 0;
}

/** Whether the `result` of a conversion may convert what its source has, or read again at each level what the levels below have made. */
export function sharesConversions(
  { source, convert }: From,
  result: AnyGuard,
): boolean {
  const inSource = changersIn(source);
  if (inSource?.size === 0) return false;
  const has = (each: unknown): boolean => inSource?.has(each) ?? true;
  const inResult = changersIn(result);
  return !inResult || [...inResult].some(has) ||
    has(convert) && !!partOf(result).recursion;
}
