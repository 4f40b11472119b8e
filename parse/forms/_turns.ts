import { conversionOf } from "../../_core/guard/conversion.ts";
import type { Form, UnionForm } from "../../_core/guard/form.ts";
import type { Joiner } from "../../_core/guard/joint.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import type { Planner } from "../_plan.ts";
import { Refusal, REFUSED } from "../_refusal.ts";
import type { Reader, Walk } from "../_walk.ts";
import { Choice, leastEdited } from "./_choice.ts";
import { candidatesFor, unionReader } from "./_union.ts";

/** Whether a guard of this form may refuse a copy for lack of another member's keys. */
function judgesWhole(form: Form): boolean {
  return form.is === "opaque" || form.is === "not" ||
    form.is === "tuple" && !!form.placeInRest;
}

/**
 * The reader of a value that must pass some `unions` and some `others`. The
 * unions take turns: each tries its members beside those that the rest have
 * chosen, so their members do not multiply.
 */
export function turnsReader(
  unions: AnyGuard[],
  others: AnyGuard[],
  joiner: Joiner,
  planner: Planner,
): Reader {
  const areSeveral = unions.length > 1;
  const containers = others.filter((guard) => !judgesWhole(formOf(guard)));
  function readerBeside(members: AnyGuard[], beside: AnyGuard[]): Reader {
    return planner.readerOfAll(
      [...new Set([...joiner.conjunctsOf(members), ...beside])],
      joiner,
      areSeveral,
    );
  }
  if (!areSeveral) {
    const readerOf = (member: AnyGuard): Reader =>
      readerBeside([member], others);
    return unionReader(formOf(unions[0]!) as UnionForm, readerOf, planner);
  }

  /** The members of a union that are worth trying on `x`, with those of any union among them in its place. */
  function candidatesOf(guard: AnyGuard, x: unknown): AnyGuard[] {
    const form = formOf(guard);
    if (form.is !== "union" || conversionOf(guard)) return [guard];
    return candidatesFor(x, form, planner).flatMap((member) =>
      candidatesOf(member, x)
    );
  }

  /** Tries each member of the union `at` in its place among those `chosen`. */
  function tryEach(
    at: number,
    chosen: (AnyGuard | undefined)[],
    beside: AnyGuard[],
    x: unknown,
    walk: Walk,
  ): Choice {
    const choice = new Choice(x, candidatesOf(unions[at]!, x), walk),
      members = [...chosen];
    while (choice.next()) {
      members[at] = choice.last;
      choice.add(
        readerBeside(members.flatMap((member) => member ?? []), beside)(
          x,
          walk,
        ),
      );
    }
    return choice;
  }

  function choose(x: unknown, walk: Walk): unknown {
    // Each starts with a member that passes by itself. A union that has none may need the others' keys.
    const chosen = unions.map((_, at) =>
      tryEach(at, [], containers, x, walk).end(leastEdited)?.member
    );
    for (const at of unions.keys()) {
      const choice = tryEach(at, chosen, others, x, walk),
        best = choice.end(),
        isLast = at === unions.length - 1;
      if (best && isLast) return choice.take(best, planner.from);
      // Before the last turn, a later union may yet give way.
      chosen[at] = best?.member ?? chosen[at];
      if (!chosen[at] || isLast) {
        return choice.last ? REFUSED : walk.refuse(new Refusal(x));
      }
    }
  }

  return function read(x, walk): unknown {
    const known = walk.recallShared(read, x);
    if (known) return known;
    const memo = walk.beginShared(read, x), value = choose(x, walk);
    return memo ? walk.memory.end(memo, value) : value;
  };
}
