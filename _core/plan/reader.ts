import type { Check } from "../guard/description.ts";
import { inMask } from "../guard/mask.ts";
import type { Node } from "./plan.ts";
import type { Slot } from "./slot.ts";
import type { Walk } from "./walk.ts";

/** What a reader gives for a value that has a fault. Both markers are registered, as a mark may come from the library's other copy. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol.for(
  "@proven/is/refused",
);

/** Stands for the value of a key that is not there. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol.for(
  "@proven/is/absent",
);

/** Whether `x` is either of those. Engines test a type far quicker than they compare values of any type. */
export function isMarker(x: unknown): x is typeof REFUSED | typeof ABSENT {
  return typeof x === "symbol" && (x === REFUSED || x === ABSENT);
}

export function isRefused(x: unknown): x is typeof REFUSED {
  return typeof x === "symbol" && x === REFUSED;
}

/**
 * Checks `x` and gives its finished copy, or `REFUSED` with the reason in
 * `walk.refusal`. A quicker reader that hands `x` over says how far it has come
 * in `progress`, so that no callback runs twice. What that holds depends on the node.
 */
export type Reader = (x: unknown, walk: Walk, progress?: unknown[]) => unknown;

/** Holds a reader that is made on its first call. */
export interface Link {
  read: Reader;
}

/** A link to the reader that `make` gives on its first call. So only the parts of a plan that values reach are looked at. */
export function newLink(make: () => Reader): Link {
  let read: Reader | undefined;
  const link: Link = {
    read: (x, walk, progress) =>
      (link.read = read ??= make())(x, walk, progress),
  };
  return link;
}

/** The readers of a slot, among which `readerFor` picks. */
export interface SlotReaders {
  slot: Slot;
  mask: number;
  check: Check | undefined;
  present: Link;
  /** For `undefined` and `ABSENT`. It gives `ABSENT` if the key is to be left out. */
  missing: Link;
  /** Present for a source of text. */
  ofString: Link | undefined;
  /** Gives the reader for any other value that the source may have spelled in a way of its own. */
  spelled: ((x: unknown) => Reader | undefined) | undefined;
}

/** Gives the readers of a plan's nodes, each once. */
export interface Readers {
  /**
   * Careful readers remember what they have made and count what they change.
   * The others assume that the input is a tree.
   */
  isCareful: boolean;
  careful: Readers;
  linkTo(node: Node): Link;
  /** The same, but never generated code. Its parts may be. */
  plainLinkTo(node: Node): Link;
  ofSlot(slot: Slot): SlotReaders;
}

/**
 * The reader for `x` in a slot, unless `x` needs none. A container calls that
 * itself, since 1,000 levels leave no room on the stack for a call between.
 */
export function readerFor(slot: SlotReaders, x: unknown): Reader | undefined {
  if (x === undefined) return slot.missing.read;
  if (inMask(x, slot.mask) !== 0) return undefined;
  if (isMarker(x)) return x === ABSENT ? slot.missing.read : undefined;
  if (typeof x === "string" && slot.ofString !== undefined) {
    return slot.ofString.read;
  }
  if (slot.check?.(x)) return undefined;
  return slot.spelled?.(x) ?? slot.present.read;
}

export function readIn(slot: SlotReaders, x: unknown, walk: Walk): unknown {
  const read = readerFor(slot, x);
  return read ? read(x, walk) : x;
}

/** A value that was read, for a place that has no key to leave out. */
export function presentOf(value: unknown): unknown {
  return typeof value === "symbol" && value === ABSENT ? undefined : value;
}
