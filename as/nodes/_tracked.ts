// The result of `as.From` is parsed. Where it holds what the source has finished,
// as after a sort, that must not be converted again. So within such an `as.From`
// the nodes that make objects are wrapped, to write and to consult their notes.
import { conversionOf } from "../../_core/guard/conversion.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { partOf } from "../../_core/guard/part.ts";
import type { Node, TrackedNode } from "../../_core/plan/plan.ts";
import { FINISHED, type Planner } from "../../_core/plan/planner.ts";
import type { Link, Reader, Readers } from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import {
  type Container,
  isMadeBy,
  makerOf,
  type Note,
  notesOf,
} from "./_notes.ts";
import { containerAfter } from "./_reread.ts";
import { trackedUnion } from "./_tracked_union.ts";

function isContainer(node: Node): node is Container {
  return node.kind === "object" || node.kind === "list" ||
    node.kind === "collection";
}

/** Whether the objects that `node` gives are noted. Any other node passes on those of one that is. */
function isNoted(node: Node, guard: AnyGuard): boolean {
  const conversion = conversionOf(guard);
  if (conversion) return conversion.is === "from";
  return isContainer(node) || node.kind === "intersection";
}

function tracked(
  inner: Node,
  guard: AnyGuard,
  planner: Planner,
  isRereading: boolean,
): Node {
  if (!isNoted(inner, guard)) return inner;
  const maker = makerOf(guard), { recursion } = partOf(guard);
  const container = isContainer(inner) ? inner : undefined;
  const isObject = !conversionOf(guard) &&
    (inner.kind === "object" || inner.kind === "intersection");
  const after = new Map<Container, Container>();

  /** The node for an object that has this `note`. */
  function nodeAfter(note: Note): Node {
    const finished = planner.for({ ...FINISHED, track: trackAgain });
    const earlier = note.container;
    if (container) {
      const make = (): Container =>
        containerAfter(container, earlier!, finished);
      return earlier ? obtain(after, earlier, make) : inner;
    }
    if (!isMadeBy(note, maker)) return inner;
    const again = finished.nodeOf(guard);
    return again.kind === "tracked" ? again.inner : again;
  }

  /** The node for the object `x`, or none if that stays as it is. */
  function nodeFor(x: object, walk: Walk): Node | undefined {
    const note = notesOf(walk).get(x);
    if (!planner.isFinished) return note ? nodeAfter(note) : inner;
    if (!isRereading) return inner;
    // The outermost `as.From` reads it all. To do so at each level would take quadratic time.
    if (recursion && walk.sources && isMadeBy(note, maker)) return undefined;
    // The function may have put a new object into a finished one.
    return isObject && !note
      ? planner.for({ track, isResult: true }).nodeOf(guard)
      : inner;
  }

  function noted(value: unknown, x: unknown, walk: Walk): unknown {
    if (!isObjectLike(value)) return value;
    const note = obtain(
      notesOf(walk),
      value,
      (): Note => ({ makers: new Set() }),
    );
    // An input that is handed on may be met again in the input, where it is not finished.
    if (value !== x || planner.isDefault) note.makers.add(maker);
    if (container) note.container = container;
    return value;
  }

  function newReader(readers: Readers): Reader {
    function linkFor(x: unknown, walk: Walk): Link | undefined {
      const node = isObjectLike(x) ? nodeFor(x, walk) : inner;
      return node && readers.linkTo(node);
    }
    return (x, walk) => {
      const next = linkFor(x, walk);
      if (!next) return x;
      const value = next.read(x, walk);
      return noted(value, x, walk);
    };
  }
  return { kind: "tracked", inner, newReader } satisfies TrackedNode;
}

/** The `track` of a planner. */
export function track(inner: Node, guard: AnyGuard, planner: Planner): Node {
  return inner.kind === "union" && planner.isResult && !conversionOf(guard)
    ? trackedUnion(inner, guard)
    : tracked(inner, guard, planner, false);
}

/** The same for the parts of a finished object. */
function trackAgain(inner: Node, guard: AnyGuard, planner: Planner): Node {
  return tracked(inner, guard, planner, !planner.isDefault);
}
