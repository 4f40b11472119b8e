// The result of `as.From` is parsed. Where it holds what the source has finished,
// as after a sort, that must not be converted again. So within such an `as.From`
// each copy is noted, under the guard that has made it.
import { conversionOf } from "../../_core/guard/conversion.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { partOf } from "../../_core/guard/part.ts";
import type { Node, TrackedNode } from "../../_core/plan/plan.ts";
import { FINISHED, type Planner } from "../../_core/plan/planner.ts";
import type { Reader, Readers } from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** For each walk, the objects that it has finished, by the form or the function that has made them. */
const MADE = /* @__PURE__ */ new WeakMap<Walk, Map<object, Set<unknown>>>();

const CONTAINERS: readonly Node["kind"][] = [
  "object",
  "list",
  "collection",
  "intersection",
];

/** The `track` of a planner. */
export function track(inner: Node, guard: AnyGuard, planner: Planner): Node {
  const { form, recursion } = partOf(guard), conversion = conversionOf(guard);
  const isNoted = conversion
    ? conversion.is === "from"
    : CONTAINERS.includes(inner.kind);
  if (!isNoted) return inner;
  const maker = conversion?.is === "from" ? conversion.convert : form;

  function newReader(readers: Readers): Reader {
    const link = readers.linkTo(inner);
    const check = planner.isFinished
      ? link
      : readers.linkTo(planner.for(FINISHED).nodeOf(guard));
    return (x, walk) => {
      const objects = obtain(MADE, walk, () => new Map());
      const made = obtain(objects, maker, () => new Set());
      // The outermost `as.From` reads it all again. To do so at each level would take quadratic time.
      if (recursion && walk.sources && made.has(x)) return x;
      const value = (made.has(x) ? check : link).read(x, walk);
      if (isObjectLike(value) && value !== x) made.add(value);
      return value;
    };
  }
  return { kind: "tracked", inner, newReader } satisfies TrackedNode;
}
