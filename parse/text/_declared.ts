import { sourceOf } from "../../_core/guard/conversion.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import type { Foreign, Form, OpaqueForm } from "../../_core/guard/form.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { Source } from "../../_core/plan/planner.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { isUnknown } from "../../is/value/primitives.ts";

/** The forms of all guards that are handed what is sent for one of `guards`. */
export function formsSentTo(guards: readonly AnyGuard[]): Form[] {
  const reached = new Set(guards), forms: Form[] = [];
  for (const guard of reached) {
    const source = sourceOf(guard), form = formOf(guard);
    if (source) reached.add(source);
    else if (form.is !== "not") {
      forms.push(form);
      for (const delegate of delegatesOf(form)) reached.add(delegate);
    }
  }
  return forms;
}

/** Whether a form stands for another library's schema. */
export function isForeign(
  form: Form,
): form is OpaqueForm & { foreign: Foreign } {
  return form.is === "opaque" && !!form.foreign;
}

/** The guard for any key or item of such a schema. */
function foreignPartsOf(form: Form): AnyGuard[] {
  return isForeign(form) ? [form.foreign.part()] : [];
}

export function hasKeys(form: Form): boolean {
  return form.is === "object" || form.is === "record" ||
    isForeign(form);
}

/** The guards that a form has for the value at `key`. */
export function guardsAtKey(form: Form, key: string): AnyGuard[] {
  if (form.is === "record") return form.except?.has(key) ? [] : [form.value];
  return form.is === "object" && Object.hasOwn(form.fields, key)
    ? [form.fields[key]!]
    : foreignPartsOf(form);
}

/** The guards that a form has for items, at any position. */
export function itemGuardsIn(form: Form): AnyGuard[] {
  if (form.is === "array") return [form.item ?? isUnknown];
  if (form.is === "collection" && form.Class === Set) return [form.value];
  if (form.is !== "tuple") return foreignPartsOf(form);
  const inRest = formsSentTo(form.rest ? [form.rest] : []);
  return [...form.head, ...inRest.flatMap(itemGuardsIn), ...form.tail];
}

/** The keys that a form names. */
function namesIn(form: Form): readonly unknown[] {
  if (form.is === "object") return form.keys;
  if (form.is === "opaque") return form.foreign?.names() ?? form.keys ?? [];
  if (form.is !== "record" || !form.key) return [];
  return formsSentTo([form.key]).flatMap((key) =>
    key.is === "literal" ? key.values : []
  );
}

/** What the guard of a whole source declares of its names. */
export interface Names {
  forms: Form[];
  /** Whether a name such as `a[0].b` leads into objects and lists. */
  mayNest: boolean;
  ignoresCase: boolean;
  /** The keys that those forms name. */
  declared: Set<unknown>;
  /** The same, by their spelling in lower case. */
  byLowerCase: Map<string, string[]>;
}

export function namesOf(guard: AnyGuard, from: Source): Names {
  const forms = formsSentTo([guard]),
    declared = new Set(forms.flatMap(namesIn));
  const byLowerCase = new Map<string, string[]>();
  for (const name of declared) {
    if (typeof name !== "string") continue;
    obtain(byLowerCase, name.toLowerCase(), () => []).push(name);
  }
  const mayNest = from === "form", ignoresCase = from === "headers";
  return { forms, mayNest, ignoresCase, declared, byLowerCase };
}
