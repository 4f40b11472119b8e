import { respell } from "../_core/guard/alias.ts";
import { fieldsOf, withFields } from "../_core/guard/fields.ts";
import { needPart, partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import type { ExactOptionalField } from "./_marks.ts";
import { asUnoptional, type Modified } from "./optional.ts";

/**
 * Lets the key be absent in an object guard, but not `undefined`.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ nick: as.ExactOptional(is.String) });
 * invariant(isUser({}) && !isUser({ nick: undefined }));
 * ```
 */
export function asExactOptional<P extends AnyGuard>(
  guard: P,
): ExactOptionalField<P> {
  if (needPart(guard, "ExactOptional").kind === "ExactOptional") {
    return guard as never;
  }
  const inner = asUnoptional<AnyGuard>(guard);
  const exact = respell<AnyGuard>(partOf(inner), {
    kind: "ExactOptional",
    args: [inner],
    form: { is: "optional", inner, exact: true },
    marks: undefined,
    explain: undefined,
  });
  const { readonly } = inner as Modified;
  return Object.assign(
    withFields<AnyGuard>(exact, fieldsOf(inner)),
    { optional: inner },
    readonly && { readonly: asExactOptional(readonly) },
  ) as never;
}
