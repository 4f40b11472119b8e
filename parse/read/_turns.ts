import type { TurnsNode } from "../../_core/plan/plan.ts";
import { type Reader, type Readers, REFUSED } from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { Choice, leastEdited } from "./_choice.ts";
import { candidatesFor } from "./_union.ts";

/** The unions take turns: each tries its members beside those that the rest have chosen, so their members do not multiply. */
export function turnsReader(node: TurnsNode, { careful }: Readers): Reader {
  const { unions, isOrdered } = node;

  /** The members of a union that are worth trying on `x`, with those of any union among them in its place, unless order counts in either. */
  function candidatesOf(guard: AnyGuard, x: unknown): AnyGuard[] {
    const selections = node.selectionsOf(guard);
    if (!selections) return [guard];
    return candidatesFor(x, selections).members.flatMap((member) =>
      isOrdered(guard) || isOrdered(member) ? member : candidatesOf(member, x)
    );
  }

  /** Tries each member of the union `at` in its place among those `chosen`, or by itself. */
  function tryEach(
    at: number,
    x: unknown,
    walk: Walk,
    chosen?: (AnyGuard | undefined)[],
  ): Choice {
    const union = unions[at]!;
    const choice = new Choice(
      x,
      candidatesOf(union, x),
      walk,
      isOrdered(union),
    );
    const members = [...chosen ?? []];
    while (choice.next()) {
      members[at] = choice.last;
      const joined = node.nodeOf(
        members.flatMap((each) => each ?? []),
        !chosen,
      );
      choice.add(careful.linkTo(joined).read(x, walk));
    }
    return choice;
  }

  function choose(x: unknown, walk: Walk): unknown {
    // Each starts with a member that passes by itself. A union that has none may need the others' keys.
    const chosen = unions.map((_, at) =>
      tryEach(at, x, walk).end(leastEdited)?.member
    );
    for (const at of unions.keys()) {
      const choice = tryEach(at, x, walk, chosen), best = choice.end();
      const isLast = at === unions.length - 1;
      if (best && isLast) return choice.take(best, node.readsText);
      // Before the last turn, a later union may yet give way.
      chosen[at] = best?.member ?? chosen[at];
      if (!chosen[at] || isLast) {
        return choice.last ? REFUSED : walk.refuseValue(x);
      }
    }
  }

  return (x, walk) => {
    const known = walk.isWeighing && walk.memos.recall(node, x);
    if (known) return known;
    const memo = walk.isWeighing && isObjectLike(x) &&
      walk.memos.begin(node, x);
    const value = choose(x, walk);
    return memo ? walk.memos.end(memo, value) : value;
  };
}
