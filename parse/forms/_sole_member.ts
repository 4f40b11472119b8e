// Most unions leave one member for a container: it is the only one of its kind, or each has a tag of its own.
import { conversionOf } from "../../_core/guard/conversion.ts";
import type { ObjectForm, UnionForm } from "../../_core/guard/form.ts";
import { formOf } from "../../_core/guard/part.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { takesObjects } from "../../is/logic/_dispatch.ts";

/** Gives the one member that may take `x` and is to blame if it does not, or says that its tag is that of none, or that there is no telling. */
type Selector = (x: unknown) => AnyGuard | "none" | "unsure";

/** The member for each literal at `key`, if all have some there and none share one. */
function membersByTag(
  objects: AnyGuard[],
  key: string | symbol,
): Map<unknown, AnyGuard> | undefined {
  const members = new Map<unknown, AnyGuard>();
  for (const member of objects) {
    const { fields } = formOf(member) as ObjectForm;
    const field = Object.hasOwn(fields, key) && fields[key];
    const form = field && !conversionOf(field) ? formOf(field) : undefined;
    if (form?.is !== "literal") return undefined;
    for (const value of form.values) {
      // An absent tag may be yet to be filled in.
      if (members.has(value) || value === undefined) return undefined;
      members.set(value, member);
    }
  }
  return members;
}

/** The selector of a union, unless its members need a trial. */
export function soleSelector({ members }: UnionForm): Selector | undefined {
  if (members.some(conversionOf)) return undefined;
  const entering = members.filter((member) => takesObjects(formOf(member)));
  const [first] = entering, forms = entering.map(formOf), [form] = forms;
  if (forms.length === 1 && form!.is === "array") {
    return (x) => arrayLength(x) >= 0 ? first! : "unsure";
  }
  if (!form || forms.some(({ is }) => is !== "object")) return undefined;
  if (forms.length === 1) return (x) => canHaveFields(x) ? first! : "unsure";
  for (const key of (form as ObjectForm).keys) {
    const byTag = membersByTag(entering, key);
    if (!byTag) continue;
    return (x) => {
      const tag = canHaveFields(x) ? peek(x, key) : undefined;
      return tag === undefined ? "unsure" : byTag.get(tag) ?? "none";
    };
  }
}
