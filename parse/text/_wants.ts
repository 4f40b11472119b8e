import { delegatesOf } from "../../_core/guard/delegates.ts";
import type { Form, OpaqueForm } from "../../_core/guard/form.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** A kind of value that a guard may accept. Of an `"unknown"` guard there is no telling. */
export type Want = TypeName | "date" | "list" | "unknown";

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
  if (bases) return bases.flatMap((base) => wantsOf(formOf(base)));
  if (!className) return ["unknown"];
  return [className === "Date" ? "date" : "object"];
}

/** The kinds of value that a guard of this form may accept. */
export function wantsOf(form: Form): Want[] {
  switch (form.is) {
    case "any":
    case "not":
      return ["unknown"];
    case "type":
      return [form.type];
    case "literal":
      return [...new Set(form.values.map((value) => typeof value))];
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
        ...new Set(
          delegatesOf(form).flatMap((guard) => wantsOf(formOf(guard))),
        ),
      ];
    case "intersection":
      return wantsOfAll(form.members);
  }
}

/** The kinds of value that all of `guards` may accept. */
function wantsOfAll(guards: readonly AnyGuard[]): Want[] {
  const known = guards.map((guard) => wantsOf(formOf(guard))).filter((wants) =>
    !wants.includes("unknown")
  );
  if (!known.length) {
    return [
      ...new Set([
        "unknown" as const,
        ...guards.flatMap((guard) => wantsOf(formOf(guard))),
      ]),
    ];
  }
  return known.reduce((a, b) => a.filter((want) => b.includes(want)));
}

/** Whether `guard` may accept a list with an item that is a list too. */
export function holdsLists(guard: AnyGuard): boolean {
  const form = formOf(guard);
  const mayBeList = (item: AnyGuard | undefined): boolean =>
    !!item && wantsOf(formOf(item)).includes("list");
  if (form.is === "array") return mayBeList(form.item);
  if (form.is === "collection") return mayBeList(form.value);
  if (form.is !== "tuple") return delegatesOf(form).some(holdsLists);
  return [...form.head, ...form.tail].some(mayBeList) ||
    !!form.rest && holdsLists(form.rest);
}
