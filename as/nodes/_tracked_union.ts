// A finished object may pass for the input of another member of its union, which
// would convert it again. So the member that has made it is tried first.
import { fromOf } from "../../_core/guard/conversion.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { Node, TrackedNode, UnionNode } from "../../_core/plan/plan.ts";
import {
  isRefused,
  type Reader,
  type Readers,
} from "../../_core/plan/reader.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { mayChangeAgain } from "./_functions.ts";
import { type Maker, makerOf } from "./_maker.ts";
import { isMadeBy, notesOf } from "./_notes.ts";

/** What the note on an object that `guard` has given may name. */
function makersIn(guard: AnyGuard): Maker[] {
  const form = formOf(guard), delegates = delegatesOf(form);
  return fromOf(guard) || form.is === "intersection" || !delegates.length
    ? [makerOf(guard)]
    : delegates.flatMap(makersIn);
}

/** `inner`, the node of the union `guard`, within the result of an `as.From`. */
export function trackedUnion(inner: UnionNode, guard: AnyGuard): Node {
  if (!mayChangeAgain(guard)) return inner;
  function newReader(readers: Readers): Reader {
    const link = readers.linkTo(inner), members = delegatesOf(formOf(guard));
    const makers = members.map(makersIn);
    return (x, walk) => {
      const note = notesOf(walk).get(x);
      const member = note &&
        members.find((_, i) => makers[i]!.some((each) => isMadeBy(note, each)));
      if (!member) return link.read(x, walk);
      const room = walk.startTrial();
      const value = readers.careful.linkTo(inner.nodeOf(member)).read(x, walk);
      walk.room = room;
      // The function may have changed it into a value of another member.
      return isRefused(value) ? link.read(x, walk) : value;
    };
  }
  return { kind: "tracked", inner, newReader } satisfies TrackedNode;
}
