import { obtain } from "../../_core/guard/obtain.ts";
import type { Node } from "../../_core/plan/plan.ts";
import {
  type Link,
  newLink,
  type Reader,
  type Readers,
  readIn,
  type SlotReaders,
} from "../../_core/plan/reader.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import { arrayReader } from "./_array.ts";
import { collectionReader } from "./_collection.ts";
import { intersectionReader } from "./_intersection.ts";
import { judgedReader } from "./_judged.ts";
import { lazyReader } from "./_lazy.ts";
import { judgeOf, leafReader } from "./_leaf.ts";
import { listReader } from "./_list.ts";
import { objectReader } from "./_object.ts";
import { optionalReader } from "./_optional.ts";
import { refineReader } from "./_refine.ts";
import { slotReaders } from "./_slot.ts";
import { turnsReader } from "./_turns.ts";
import { unionReader } from "./_union.ts";

function plainReader(node: Node, readers: Readers): Reader {
  switch (node.kind) {
    case "slot": {
      const slot = readers.ofSlot(node);
      return (x, walk) => readIn(slot, x, walk);
    }
    case "leaf":
      return leafReader(node);
    case "opaque":
      return judgeOf(node.guard);
    case "object":
      return objectReader(node, readers);
    case "list":
      return arrayReader(node, readers) ?? listReader(node, readers);
    case "collection":
      return collectionReader(node, readers);
    case "union":
      return unionReader(node, readers);
    case "intersection":
      return intersectionReader(node, readers);
    case "judged":
      return judgedReader(node, readers);
    case "turns":
      return turnsReader(node, readers);
    case "optional":
      return optionalReader(node, readers);
    case "refine":
      return refineReader(node, readers);
    case "lazy":
      return lazyReader(node, readers);
    case "within":
    case "change":
    case "from":
    case "mapped":
    case "catch":
    case "tracked":
      return node.newReader(readers);
  }
}

/** Gives generated code for a node, if there is any. */
type Generate = (node: Node, readers: Readers) => Reader | undefined;

/** Makes the readers that assume a tree, or if there are no `careful` ones yet, those. */
function readersWith(generate?: Generate, careful?: Readers): Readers {
  const links = new Map<Node, Link>(), plainLinks = new Map<Node, Link>();
  const slots = new Map<Slot, SlotReaders>();
  const readers: Readers = {
    isCareful: !careful,
    careful: undefined!,
    linkTo: (node) =>
      obtain(
        links,
        node,
        () =>
          newLink(() =>
            generate?.(node, readers) ?? plainReader(node, readers)
          ),
      ),
    plainLinkTo: (node) =>
      obtain(plainLinks, node, () => newLink(() => plainReader(node, readers))),
    ofSlot: (slot) => obtain(slots, slot, () => slotReaders(slot, readers)),
  };
  readers.careful = careful ?? readers;
  return readers;
}

/** Makes the readers of one plan. */
export function newReaders(generate?: Generate): Readers {
  return readersWith(generate, readersWith(generate));
}
