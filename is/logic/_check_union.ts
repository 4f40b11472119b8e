import type { Check, Context } from "../../_core/guard/description.ts";
import type { Dispatch } from "../../_core/guard/form.ts";
import { inMask } from "../../_core/guard/mask.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import { sharedKeyLister } from "../../_core/reflect/keys.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { checkFields } from "../object/_fields.ts";
import { isUnknown } from "../value/primitives.ts";
import { hasRivals, soleMemberOf } from "./_dispatch.ts";

/** The checks of a union's members, sorted by their tags. */
interface Table {
  key: PropertyKey | undefined;
  cases: Map<unknown, Check>;
  others: Check[];
  hasRivals: boolean;
}

/** The check of the one member that a tag has selected, which need not test that again. */
function checkSelected(member: AnyGuard, key: PropertyKey): Check {
  const { form, check, compiler } = partOf(member);
  const isPlain = !compiler && form.is === "object" && !form.listKeys;
  if (!isPlain || formOf(form.fields[key]!).is !== "literal") return check;
  return checkFields(
    form,
    form.keys.map((each) =>
      partOf(each === key ? isUnknown : form.fields[each]!)
    ),
  );
}

function tableOf({ members, tag }: Dispatch, isRecursive: boolean): Table {
  const made = new Map<Dispatch, Check>(), cases = new Map<unknown, Check>();
  for (const [value, next] of tag?.cases ?? []) {
    const sole = soleMemberOf(next);
    cases.set(
      value,
      obtain(
        made,
        next,
        () =>
          sole
            ? checkSelected(sole, tag!.key)
            : checkUnion(() => next, 0, isRecursive),
      ),
    );
  }
  const others = members.map((member) => partOf(member).check);
  return { key: tag?.key, cases, others, hasRivals: hasRivals(members) };
}

/**
 * Makes the check of a union that passes the types in `mask`. It asks for the
 * way to the members on first use, when each `Lazy` can show its tags.
 */
export function checkUnion(
  getDispatch: () => Dispatch,
  mask: number,
  isRecursive: boolean,
): Check {
  let table: Table | undefined;
  return function isUnionOf(x, given): boolean {
    if (inMask(x, mask)) return true;
    const { key, cases, others, hasRivals } = table ??= tableOf(
      getDispatch(),
      isRecursive,
    );
    const isObject = isObjectLike(x);
    if (isObject && key !== undefined && cases.get(peek(x, key))?.(x, given)) {
      return true;
    }

    // Rivals share one listing, or else each would list the keys of a huge object again.
    const isShared = isObject && hasRivals;
    const context: Context = isShared && !isRecursive ? {} : given!,
      outer = isShared ? context.listKeys : undefined;
    if (isShared) context.listKeys = sharedKeyLister(given);
    let ok = false;
    for (let i = 0; i < others.length && !ok; i++) ok = others[i]!(x, context);
    if (isShared) context.listKeys = outer;
    return ok;
  };
}
