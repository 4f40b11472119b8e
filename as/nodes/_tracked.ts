// The result of `as.From` is parsed. Where it holds what the source has finished,
// as after a sort, that must not be converted again. So within such an `as.From`
// the nodes that make objects are wrapped, to write and to consult their notes.
import { conversionOf } from "../../_core/guard/conversion.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { partOf } from "../../_core/guard/part.ts";
import type { Node, TrackedNode } from "../../_core/plan/plan.ts";
import { FINISHED, type Planner } from "../../_core/plan/planner.ts";
import type { Reader, Readers } from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { makerOf } from "./_maker.ts";
import {
  type Container,
  isMadeBy,
  type Note,
  notesOf,
  originalOf,
} from "./_notes.ts";
import {
  areOthersDone,
  containerForMarked,
  withPartsMarked,
} from "./_reread.ts";
import { trackedUnion } from "./_tracked_union.ts";

/** A value, and the node that is to read it. With no node it stays as it is. */
interface Task {
  x: unknown;
  node?: Node;
}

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

/** Makes the function that gives the task for an object which some container has made. */
function rereader(
  node: Container,
  finished: () => Planner,
): (x: object, note: Note) => Task {
  const nodes = new Map<boolean, Container>();
  // Readers know a cycle by its value, so an object is marked only once.
  const tasks = new WeakMap<Note, Task>();
  function newTask(x: object, { original }: Note): Task {
    if (!original) return { x, node };
    const isDone = areOthersDone(x, node, original);
    const make = (): Container => containerForMarked(node, isDone, finished());
    return {
      x: withPartsMarked(x, node, original),
      node: obtain(nodes, isDone, make),
    };
  }
  return (x, note) =>
    obtain(
      tasks,
      note,
      () => attempt((x) => newTask(x, note), x) || { x, node },
    );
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
  const finished = (): Planner =>
    planner.for({ ...FINISHED, track: trackAgain });
  const reread = container && rereader(container, finished);

  /**
   * To read a finished object at each level above it would take quadratic time.
   * So the outermost `as.From` reads it, or in a union the whole result is
   * checked at the end.
   */
  function isLeftForLater(note: Note | undefined, walk: Walk): boolean {
    if (!recursion || !isMadeBy(note, maker)) return false;
    if (isRereading && walk.sources) return true;
    if (!walk.isWeighing || !(isRereading || note!.isResult)) return false;
    return walk.isUnproved = true;
  }

  function taskFor(x: object, walk: Walk): Task {
    const note = notesOf(walk).get(x);
    if (isLeftForLater(note, walk)) return { x };
    if (planner.isFinished) {
      // The function may have put a new object into a finished one.
      const isNew = isRereading && isObject && !note;
      const anew = isNew && planner.for({ track, isResult: true });
      return { x, node: anew ? anew.nodeOf(guard) : inner };
    }
    if (note && reread) return reread(x, note);
    if (!isMadeBy(note, maker)) return { x, node: inner };
    const again = finished().nodeOf(guard);
    return { x, node: again.kind === "tracked" ? again.inner : again };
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
    if (container) note.original = originalOf(container, value);
    note.isResult ||= planner.isResult;
    return value;
  }

  function newReader(readers: Readers): Reader {
    return (x, walk) => {
      const task = isObjectLike(x) ? taskFor(x, walk) : { x, node: inner };
      if (!task.node) return x;
      const value = readers.linkTo(task.node).read(task.x, walk);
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
