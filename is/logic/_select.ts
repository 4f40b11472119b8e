import { converts } from "../../_core/guard/conversion.ts";
import type { UnionForm } from "../../_core/guard/form.ts";
import { formOf } from "../../_core/guard/part.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { type Dispatch, dispatchOf, mayEnter } from "./_dispatch.ts";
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

/** Whether some object may be parsed by `member`. */
function takesObjects(member: AnyGuard): boolean {
  if (converts(member)) return true;
  const form = formOf(member);
  return form.is === "literal"
    ? form.values.some(isObjectLike)
    : mayEnter(form);
}

/** Makes a union's `select`. It sorts the members on first use, when each `Lazy` can show its tags. */
export function selectorOf(members: readonly AnyGuard[]): UnionForm["select"] {
  let all: AnyGuard[] | undefined, dispatch: Dispatch | undefined;
  return (x, isLiteral) => {
    all ??= members.filter(takesObjects);
    dispatch ??= dispatchOf(all, new TagFinder(true));
    return selectedBy(dispatch, x, isLiteral) ?? all;
  };
}
