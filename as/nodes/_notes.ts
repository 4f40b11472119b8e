// Within an `as.From` whose result may hold what its source has finished, each
// object is noted with what has made it.
import { obtain } from "../../_core/guard/obtain.ts";
import type { Bag } from "../../_core/plan/parts.ts";
import type {
  CollectionNode,
  ListNode,
  ObjectNode,
} from "../../_core/plan/plan.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { enumerableKeys } from "../../_core/reflect/objects.ts";
import { isSameMaker, type Maker } from "./_maker.ts";

export type Container = ObjectNode | ListNode | CollectionNode;

/** A copy as its container has made it, before any function could change it. */
export interface Original {
  container: Container;
  /** The values by their keys or indexes. An item of a set is its own key. */
  parts: ReadonlyMap<unknown, unknown>;
}

/** What is known of an object that the walk has finished. */
export interface Note {
  makers: Set<Maker>;
  original?: Original | undefined;
  /** Whether it is part of what an `as.From` has given. */
  isResult?: boolean | undefined;
}

const NOTES = /* @__PURE__ */ new WeakMap<Walk, Map<unknown, Note>>();

export function notesOf(walk: Walk): Map<unknown, Note> {
  return obtain(NOTES, walk, () => new Map());
}

export function originalOf(container: Container, copy: object): Original {
  const entries = container.kind === "collection"
    ? (copy as Map<unknown, unknown>).entries()
    : enumerableKeys(copy).map((key) => [key, (copy as Bag)[key]] as const);
  return { container, parts: new Map(entries) };
}

/** Has `copy` count as finished if `made` does, but for any key that only `copy` has. */
export function copyNote(copy: unknown, made: unknown, walk: Walk): void {
  const notes = NOTES.get(walk), note = notes?.get(made);
  if (!note || copy === made) return;
  let { original } = note;
  if (original?.container.kind === "object") {
    const kept = [...original.parts].filter(([key]) =>
      Object.hasOwn(made as object, key as string)
    );
    original = { ...original, parts: new Map(kept) };
  }
  notes!.set(copy, { makers: new Set(note.makers), original });
}

export function isMadeBy(note: Note | undefined, maker: Maker): boolean {
  return !!note && [...note.makers].some((each) => isSameMaker(each, maker));
}
