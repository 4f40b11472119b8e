import { conversionOf, sourceOf } from "../../_core/guard/conversion.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import type { Form, OpaqueForm } from "../../_core/guard/form.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** A kind of value that a guard may accept. Of an `"unknown"` guard there is no telling. */
export type Want = TypeName | "null" | "date" | "list" | "unknown";

type TypeName =
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "symbol"
  | "undefined"
  | "object"
  | "function";

function wantsOfOpaque({ bases, className }: OpaqueForm): Want[] {
  if (bases) return bases.flatMap((base) => wantsOf(base));
  if (!className) return ["unknown"];
  return [className === "Date" ? "date" : "object"];
}

export function mayBeString(want: Want): boolean {
  return want === "string" || want === "unknown";
}

/**
 * The kinds of value that `guard` may accept. One with a conversion reads text
 * by itself and wants none, unless the question is what `isSent` for it.
 */
export function wantsOf(guard: AnyGuard, isSent?: boolean): Want[] {
  const conversion = conversionOf(guard);
  if (conversion && !isSent) return [];
  const wants = wantsOfForm(formOf(guard), isSent), source = sourceOf(guard);
  // A blank is no value for a guard of numbers, whatever a conversion would make of it.
  return source
    ? wantsOf(source, true).filter((want) =>
      !mayBeString(want) || wants.some(mayBeString)
    )
    : wants;
}

export function wantsOfForm(form: Form, isSent?: boolean): Want[] {
  switch (form.is) {
    case "any":
    case "not":
      return ["unknown"];
    case "type":
      return [form.type];
    case "literal":
      return [
        ...new Set(
          form.values.map((value) => value === null ? "null" : typeof value),
        ),
      ];
    case "string":
    case "number":
      return [form.is];
    case "opaque":
      return wantsOfOpaque(form);
    case "array":
    case "tuple":
      return ["list"];
    case "collection":
      return [form.Class === Set ? "list" : "object"];
    case "object":
    case "record":
      return ["object"];
    case "optional":
    case "refine":
    case "lazy":
    case "union":
      return [
        ...new Set(delegatesOf(form).flatMap((each) => wantsOf(each, isSent))),
      ];
    case "intersection":
      return wantedByAll(form.members.map((each) => wantsOf(each, isSent)));
  }
}

/** The kinds of value that the members of an intersection have in common. */
function wantedByAll(members: Want[][]): Want[] {
  const known = members.filter((wants) => !wants.includes("unknown"));
  if (!known.length) return [...new Set<Want>(["unknown", ...members.flat()])];
  return known.reduce((a, b) => a.filter((want) => b.includes(want)));
}

/** The one kind among `wants` that is a value, if there is only one. */
export function soleWantOf(wants: readonly Want[]): Want | undefined {
  const values = wants.filter((want) =>
    want !== "null" && want !== "undefined"
  );
  return values.length === 1 ? values[0] : undefined;
}

/** Whether `guard` may accept a list with an item that is a list too. */
export function holdsLists(guard: AnyGuard): boolean {
  const form = formOf(guard);
  const mayBeList = (item: AnyGuard | undefined): boolean =>
    !!item && wantsOf(item, true).includes("list");
  if (form.is === "array") return mayBeList(form.item);
  if (form.is === "collection") return mayBeList(form.value);
  if (form.is !== "tuple") return delegatesOf(form).some(holdsLists);
  return [...form.head, ...form.tail].some(mayBeList) ||
    !!form.rest && holdsLists(form.rest);
}
