import { maps } from "../../_core/guard/conversion.ts";
import type { OpaqueForm } from "../../_core/guard/form.ts";
import type { ObjectShape } from "../../_core/guard/joint.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { Bag } from "../../_core/plan/parts.ts";
import type { JudgedNode } from "../../_core/plan/plan.ts";
import { type Reader, type Readers, REFUSED } from "../../_core/plan/reader.ts";
import { hasClass } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { judgeOf } from "./_leaf.ts";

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

/** Whether a judge is a tuple of which every conversion has been made. One on its whole rest is not. */
function hasItemsRead(guard: AnyGuard): boolean {
  const form = formOf(guard);
  return form.is === "tuple" && !(form.rest && maps(form.rest));
}

export function judgedReader(node: JudgedNode, readers: Readers): Reader {
  const { shape, judges: guards, whole, needsInstance } = node.joint;
  const copy = readers.linkTo(node.copy);
  const readAsItIs = judgeOf(whole, true);
  const judges = guards.map((guard) => judgeOf(guard, !hasItemsRead(guard)));
  const customs = judges.filter((_, i) =>
    (formOf(guards[i]!) as OpaqueForm).custom
  );
  return (x, walk) => {
    if (needsInstance(x)) return readAsItIs(x, walk);
    const { cycles } = walk.changes;
    let value = copy.read(x, walk);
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
    const refuser = judges.findIndex((judge) =>
      judge(value, walk, x) === REFUSED
    );
    return refuser < 0 ? value : walk.refuseAs(guards[refuser]!, x);
  };
}
