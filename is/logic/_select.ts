import { converts } from "../../_core/guard/conversion.ts";
import type { UnionForm } from "../../_core/guard/form.ts";
import { formOf } from "../../_core/guard/part.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { type Dispatch, dispatchOf, takesObjects } from "./_dispatch.ts";
import { TagFinder } from "./_tags.ts";

/** The members that the tags of `x` leave, or `undefined` if a tag may be yet to be filled in or converted. */
function selectedBy(
  { members, tag }: Dispatch,
  x: unknown,
  isLiteral: boolean,
): readonly AnyGuard[] | undefined {
  if (!tag) return members;
  const value = peek(x, tag.key), next = tag.cases.get(value);
  if (value === undefined || !next && !isLiteral) return undefined;
  const selected = next ? selectedBy(next, x, isLiteral) : [];
  return selected && (members.length ? [...selected, ...members] : selected);
}

/** Makes a union's `select`. It sorts the members on first use, when each `Lazy` can show its tags. */
export function selectorOf(members: readonly AnyGuard[]): UnionForm["select"] {
  let all: AnyGuard[] | undefined, dispatch: Dispatch | undefined;
  return (x, isLiteral) => {
    all ??= members.filter((member) =>
      converts(member) || takesObjects(formOf(member))
    );
    dispatch ??= dispatchOf(all, new TagFinder(true));
    return selectedBy(dispatch, x, isLiteral) ?? all;
  };
}
