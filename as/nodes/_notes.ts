// Within an `as.From` whose result may hold what its source has finished, each
// object is noted with what has made it.
import { converts, fromOf } from "../../_core/guard/conversion.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import { descriptionOf } from "../../_core/guard/description.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf } from "../../_core/guard/part.ts";
import type {
  CollectionNode,
  ListNode,
  ObjectNode,
} from "../../_core/plan/plan.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

export type Container = ObjectNode | ListNode | CollectionNode;

/** What all guards that make the same of a value have in common. */
export type Maker = readonly unknown[];

/** What is known of an object that the walk has finished. */
export interface Note {
  makers: Set<Maker>;
  /** The node that has read its parts, if it is a copy. */
  container?: Container;
}

const NOTES = /* @__PURE__ */ new WeakMap<Walk, Map<unknown, Note>>();

export function notesOf(walk: Walk): Map<unknown, Note> {
  return obtain(NOTES, walk, () => new Map());
}

/** Has `copy` count as finished if `original` does. */
export function copyNote(copy: unknown, original: unknown, walk: Walk): void {
  const notes = NOTES.get(walk), note = notes?.get(original);
  if (note) notes!.set(copy, note);
}

/** Whether a function may make the value of `guard` as a whole. */
export function hasFunction(guard: AnyGuard): boolean {
  return converts(guard, fromOf);
}

/** The conversions that may make the value of `guard`, and the forms that may take it without one. */
export function makerOf(guard: AnyGuard): Maker {
  const from = fromOf(guard), form = formOf(guard);
  // Every `as.Json` has the same function.
  if (from) return [from.convert, from.marked];
  if (!hasFunction(guard)) return [descriptionOf(guard) ? form : guard];
  return delegatesOf(form)
    .filter((each) => form.is !== "intersection" || hasFunction(each))
    .flatMap(makerOf);
}

export function isSameMaker(a: Maker, b: Maker): boolean {
  return a.length === b.length && a.every((each, i) => each === b[i]);
}

export function isMadeBy(note: Note | undefined, maker: Maker): boolean {
  return !!note && [...note.makers].some((each) => isSameMaker(each, maker));
}
