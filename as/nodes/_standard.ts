import type { Conversion, From } from "../../_core/guard/conversion.ts";
import type { OpaqueForm } from "../../_core/guard/form.ts";
import { leaf } from "../../_core/guard/leaf.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { Node } from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import { classTagOf, hasEntries } from "../../_core/reflect/class_tag.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { isUnknown } from "../../is/value/primitives.ts";
import { lowerMapped } from "./_mapped.ts";

/** The guard that refuses a query, a form and headers, so that its slot makes an object of those, with the names that `source` may declare. */
function isOpened(source: AnyGuard): AnyGuard {
  const { foreign } = formOf(source) as Required<OpaqueForm>;
  return leaf(
    "Standard",
    (x) => !hasEntries(classTagOf(x)),
    "a valid value",
    { form: { is: "opaque", foreign } },
  );
}

/** The `lower` of `as.Standard`. Its schema checks the value as it converts it, so its `source` is not asked. */
export function lowerStandard(
  this: Conversion,
  guard: AnyGuard,
  planner: Planner,
): Node {
  const source = planner.from ? isOpened((this as From).source) : isUnknown;
  return lowerMapped.call({ ...this as From, source }, guard, planner);
}
