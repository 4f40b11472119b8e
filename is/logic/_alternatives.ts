import { delegatesOf } from "../../_core/guard/delegates.ts";
import type { Form } from "../../_core/guard/form.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** The members of a union, with those of any union among them in its place. With `isSent`, they are for `parse`. */
export function alternativesOf(
  members: readonly AnyGuard[],
  isSent?: boolean,
): AnyGuard[] {
  const seen = new Set<AnyGuard>(), alternatives: AnyGuard[] = [];
  const todo = [...members].reverse();
  for (let guard; (guard = todo.pop());) {
    if (seen.has(guard)) continue;
    seen.add(guard);
    const { form, explain, marks } = partOf(guard);
    // A guard with a message or a conversion must be visited for that to be used.
    const inner = explain || isSent && marks?.conversion
      ? undefined
      : choicesIn(form);
    if (!inner) alternatives.push(guard);
    else for (let i = inner.length - 1; i >= 0; i--) todo.push(inner[i]!);
  }
  return alternatives;
}

function choicesIn(form: Form): readonly AnyGuard[] | undefined {
  if (form.is === "union") return form.members;
  if (form.is === "lazy") return [form.target()];
  if (form.is === "optional") return [form.inner];
}

/** Whether the alternatives of a guard of this form lie behind some `Lazy`. */
export function opensLazy(form: Form): boolean {
  return form.is === "lazy" ||
    !!choicesIn(form)?.some((guard) =>
      partOf(guard).recursion && opensLazy(formOf(guard))
    );
}

/** Whether `x` is the kind of container that `guard` looks into. */
export function enters(guard: AnyGuard, x: unknown): boolean {
  const form = formOf(guard);
  switch (form.is) {
    case "object":
      return canHaveFields(x);
    case "array":
    case "tuple":
      return arrayLength(x) >= 0;
    case "record":
    case "collection":
      return form.base(x);
    case "not":
      return false;
    case "any":
    case "type":
    case "literal":
    case "string":
    case "number":
    case "opaque":
    case "optional":
    case "union":
    case "intersection":
    case "refine":
    case "lazy":
      return delegatesOf(form).some((delegate) => enters(delegate, x));
  }
}

/** The guards that `guard` declares for the key or position `key`. */
export function namedGuardsAt(guard: AnyGuard, key: PropertyKey): AnyGuard[] {
  const form = formOf(guard);
  if (form.is === "object") {
    return Object.hasOwn(form.fields, key) ? [form.fields[key]!] : [];
  }
  if (form.is === "tuple") return form.head.filter((_, i) => i === key);
  if (form.is === "not") return [];
  return delegatesOf(form).flatMap((delegate) => namedGuardsAt(delegate, key));
}
