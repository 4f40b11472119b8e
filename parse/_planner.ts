import type { Fallback } from "../_core/guard/description.ts";
import { ListMap } from "../_core/guard/list_map.ts";
import { formOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { fallbackOf } from "../as/_fallback.ts";
import { planCollection } from "./_collection.ts";
import { planList } from "./_list.ts";
import { planObject } from "./_object.ts";
import { ABSENT, type Reader, takesAbsence } from "./_pass.ts";
import { Demands, type Dialect, type Plan, type Planner } from "./_plan.ts";
import { planUnion } from "./_union.ts";
import { textReader } from "./text/_reader.ts";

const AS_IT_IS: Plan = {};

/** The plan for the containers among `demands`, of which a value can suit only one kind. */
function planContainers(
  demands: Demands,
  planner: Planner,
  dialect: Dialect,
): Plan {
  const { objects, records, lists, collections } = demands;
  if (collections.length) return planCollection(demands, planner, dialect);
  if (lists.length) return planList(demands, planner, dialect);
  return objects.length || records.length
    ? planObject(demands, planner, dialect)
    : AS_IT_IS;
}

function withDefault(inner: Plan, fallback: Fallback): Plan {
  const { read } = inner;
  return {
    read(x, pass): unknown {
      let value = x;
      if (x === undefined || x === ABSENT) {
        pass.tally.edits++;
        value = fallback.make();
      }
      return read ? read(value, pass) : value;
    },
    outline: { is: "default", fallback, inner },
  };
}

/** Lets `translate` turn a value into what it stands for, before `plan` reads that. */
function translated(translate: Reader, { read }: Plan): Plan {
  return {
    read: read ? (x, pass) => read(translate(x, pass), pass) : translate,
  };
}

/** Makes a planner. It plans a container's parts only when they are first read, so recursion ends. */
export function newPlanner(dialect: Dialect): Planner {
  const shapes = new ListMap<Plan>(), plans = new ListMap<Plan>();

  function shapeOf(guards: readonly AnyGuard[]): Plan {
    const demands = new Demands(guards);
    return shapes.obtain(
      [...demands.guards].map(formOf),
      () =>
        demands.unions.length
          ? planUnion(demands, shapeOf, dialect)
          : planContainers(demands, planner, dialect),
    );
  }

  function planner(guards: readonly AnyGuard[]): Plan {
    return plans.obtain(guards, () => {
      const fallback = guards.map((guard) => fallbackOf(guard)).find(Boolean);
      let plan = shapeOf(guards);
      if (fallback) plan = withDefault(plan, fallback);
      if (dialect.text) plan = translated(textReader(guards, !!fallback), plan);
      if (dialect.nullIsAbsent) {
        plan = translated(nullReader(guards, !!fallback), plan);
      }
      return plan;
    });
  }
  return planner;
}

/** Reads `null` as absent, where the guards take that and do not take `null`. */
function nullReader(guards: readonly AnyGuard[], hasDefault: boolean): Reader {
  return (x, pass) => {
    if (x !== null || guards.every((guard) => pass.passes(guard, null))) {
      return x;
    }
    return hasDefault || takesAbsence(guards, pass) ? ABSENT : x;
  };
}
