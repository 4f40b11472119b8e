// The result of `as.From` is parsed. Where it holds what the source has finished,
// as after a sort, that must not be converted again. So within such an `as.From`
// each copy is noted, under the guard that has made it.
import { conversionOf } from "../../_core/guard/conversion.ts";
import { ListMap } from "../../_core/guard/list_map.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import type { Node, TrackedNode } from "../../_core/plan/plan.ts";
import { FINISHED, type Planner } from "../../_core/plan/planner.ts";
import type { Link, Reader, Readers } from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** The objects that one walk has finished. */
interface Finished {
  all: Set<unknown>;
  byMaker: ListMap<Set<unknown>>;
}

const FINISHED_IN = /* @__PURE__ */ new WeakMap<Walk, Finished>();

function finishedIn(walk: Walk): Finished {
  return obtain(
    FINISHED_IN,
    walk,
    () => ({ all: new Set(), byMaker: new ListMap() }),
  );
}

const CONTAINERS: readonly Node["kind"][] = [
  "object",
  "list",
  "collection",
  "intersection",
];

/** What all guards that make the same of a value have in common: their functions, and then their form. */
function makerOf(guard: AnyGuard): unknown[] {
  const conversion = conversionOf(guard);
  if (!conversion) return [formOf(guard)];
  const inner = makerOf(conversion.takeOff(guard));
  return conversion.is === "from" ? [conversion.convert, ...inner] : inner;
}

function tracked(
  inner: Node,
  guard: AnyGuard,
  planner: Planner,
  isRereading: boolean,
): Node {
  const conversion = conversionOf(guard), { recursion } = partOf(guard);
  const isNoted = conversion
    ? conversion.is === "from"
    : CONTAINERS.includes(inner.kind);
  if (!isNoted) return inner;
  const maker = makerOf(guard);
  const madeIn = (walk: Walk): Set<unknown> =>
    finishedIn(walk).byMaker.obtain(maker, () => new Set());

  function note(value: unknown, x: unknown, walk: Walk): unknown {
    if (!isObjectLike(value)) return value;
    finishedIn(walk).all.add(value);
    if (value !== x) madeIn(walk).add(value);
    return value;
  }

  function newReader(readers: Readers): Reader {
    const link = readers.linkTo(inner);

    /** The link for an `x` that may be finished, or none if it stays as it is. */
    function linkFor(x: unknown, walk: Walk): Link | undefined {
      if (!isObjectLike(x)) return link;
      if (!planner.isFinished) {
        if (!madeIn(walk).has(x)) return link;
        const again = planner.for({ ...FINISHED, track: trackAgain }).nodeOf(
          guard,
        );
        return readers.linkTo(again.kind === "tracked" ? again.inner : again);
      }
      if (!isRereading) return link;
      // The outermost `as.From` reads it all. To do so at each level would take quadratic time.
      if (recursion && walk.sources && madeIn(walk).has(x)) return undefined;
      // The function may have put a new object into a finished one.
      const isNew = !conversion && inner.kind !== "list" &&
        inner.kind !== "collection" &&
        !finishedIn(walk).all.has(x);
      return isNew
        ? readers.linkTo(planner.for({ track }).nodeOf(guard))
        : link;
    }

    return (x, walk) => {
      const next = linkFor(x, walk);
      if (!next) return x;
      const value = next.read(x, walk);
      return note(value, x, walk);
    };
  }
  return { kind: "tracked", inner, newReader } satisfies TrackedNode;
}

/** The `track` of a planner. */
export function track(inner: Node, guard: AnyGuard, planner: Planner): Node {
  return tracked(inner, guard, planner, false);
}

/** The same for the parts of a finished object. */
function trackAgain(inner: Node, guard: AnyGuard, planner: Planner): Node {
  return tracked(inner, guard, planner, !planner.isDefault);
}
