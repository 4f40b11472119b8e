import type { ArrayForm, TupleForm } from "../../_core/guard/form.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { lengthsOf } from "../list/_tuple_parts.ts";
import { isArrayOf } from "../list/array_of.ts";
import { isTupleOf } from "../list/tuple_of.ts";
import { itemGuardsOf } from "../logic/_join.ts";
import { isUnionOf } from "../logic/union_of.ts";

/**
 * A guard that gives each item the `join` of its guards in `lists`. There is
 * none without a tuple among several, or if a rest is no array guard.
 */
export function joinTuples(
  lists: readonly (ArrayForm | TupleForm)[],
  join: (guards: AnyGuard[]) => AnyGuard,
): AnyGuard | undefined {
  const tuples = lists.flatMap((form) => form.is === "tuple" ? form : []);
  const hasOddRest = tuples.some(({ rest }) =>
    rest && formOf(rest).is !== "array"
  );
  if (lists.length < 2 || !tuples.length || hasOddRest) return undefined;

  const most = (of: (tuple: TupleForm) => number): number =>
    Math.max(...tuples.map(of));
  const heads = most(({ head }) => head.length),
    ends = heads + most(({ tail }) => tail.length);
  const min = most((tuple) => lengthsOf(tuple).min),
    max = Math.min(...tuples.map((tuple) => lengthsOf(tuple).max));
  const itemsAt = (length: number): AnyGuard[] =>
    Array.from({ length }, (_, i) => join(itemGuardsOf(lists, i, length)));

  // In a short array, one tuple's head and another's tail may meet.
  const byLength: AnyGuard[] = [];
  for (let length = min; length < ends && length <= max; length++) {
    byLength.push(isTupleOf(itemsAt(length)));
  }
  if (max === ends) byLength.push(isTupleOf(itemsAt(ends)));
  if (max > ends) {
    const items = itemsAt(ends + 1), rest = isArrayOf(items[heads]!);
    byLength.push(
      isTupleOf(items.slice(0, heads), rest, items.slice(heads + 1)),
    );
  }
  return byLength.length === 1 ? byLength[0] : isUnionOf(byLength);
}
