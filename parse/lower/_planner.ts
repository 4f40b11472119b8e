import {
  catches,
  conversionOf,
  mappedSourceOf,
} from "../../_core/guard/conversion.ts";
import { type Compiler, descriptionOf } from "../../_core/guard/description.ts";
import { ListMap } from "../../_core/guard/list_map.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import type { Node } from "../../_core/plan/plan.ts";
import type { Input, Planner } from "../../_core/plan/planner.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { addCause } from "../text/_causes.ts";
import { wantsOf } from "../text/_wants.ts";
import { lowerForm } from "./_form.ts";
import { lowerConjuncts } from "./_intersection.ts";
import { lowerSlot } from "./_slot.ts";

/** The nodes for one guard and its parts. Conversions and defaults lead to other kinds of input, so it has a planner for each. */
export class Plan {
  /** Present once a compiled guard has been met, which keeps its speed within a plain one. */
  compiler: Compiler | undefined;
  /** How many nodes were made for a choice of members from several unions. */
  combinations = 0;
  readonly #planners = new ListMap<Planner>();

  plannerFor(input: Input): Planner {
    return this.#planners.obtain(
      [
        input.from,
        !input.nullIsAbsent,
        !input.isFinished,
        !input.isDefault,
        !input.isUnmapped,
        !input.isResult,
        input.track,
      ],
      () => newPlanner(input, this),
    );
  }
}

function lowerGuard(guard: AnyGuard, planner: Planner): Node {
  const conversion = conversionOf(guard);
  if (!conversion) return lowerForm(guard, planner);
  const inner = conversion.takeOff(guard);
  if (!planner.isFinished) return conversion.lower(inner, planner);
  return planner.nodeOf(planner.isUnmapped && mappedSourceOf(guard) || inner);
}

function newPlanner(input: Input, plan: Plan): Planner {
  const nodes = new Map<object, Node>(), joints = new ListMap<Node>();
  const slots = new Map<AnyGuard, Slot>(), fields = new Map<AnyGuard, Slot>();
  const planner: Planner = {
    ...input,
    for: (other) => plan.plannerFor({ track: input.track, ...other }),
    nodeOf(guard): Node {
      plan.compiler ??= partOf(guard).compiler;
      // Marked and compiled guards share a form, and a foreign one has a new one each time.
      const key = !conversionOf(guard) && descriptionOf(guard)?.form || guard;
      return obtain(nodes, key, () => {
        const node = lowerGuard(guard, planner);
        return input.track?.(node, guard, planner) ?? node;
      });
    },
    slotOf(guard, isField): Slot {
      const form = formOf(guard);
      if (form.is === "optional" && form.exact && !isField) {
        return planner.slotOf(form.inner);
      }
      return obtain(
        isField ? fields : slots,
        guard,
        () => lowerSlot(guard, planner, isField),
      );
    },
    nodeOfAll: (conjuncts, joiner, isCombination) =>
      joints.obtain(conjuncts, () => {
        if (isCombination) plan.combinations++;
        return lowerConjuncts(conjuncts, joiner, planner);
      }),
    mayTakeList: (guard) =>
      catches(guard) ||
      wantsOf(guard, true).some((want) =>
        want === "list" || want === "unknown"
      ),
    addCause: input.from && addCause,
  };
  return planner;
}
