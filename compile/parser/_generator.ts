// Writes a plan out as code. The code leaves any unusual value to the plain
// reader of the same node.
import { obtain } from "../../_core/guard/obtain.ts";
import type {
  Entry,
  Host,
  ParserGenerator,
} from "../../_core/plan/generator.ts";
import type { Node } from "../../_core/plan/plan.ts";
import {
  ABSENT,
  type Reader,
  type Readers,
  readIn,
  REFUSED,
} from "../../_core/plan/reader.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import { Walk } from "../../_core/plan/walk.ts";
import { isStackEnd } from "../../_core/recursion/run.ts";
import { generateEntry } from "./_entry.ts";
import { generateReaders } from "./_readers.ts";
import type { Tools } from "./_scope.ts";
import { Survey } from "./_survey.ts";

/** Any other node gets code only as a part of one of these. */
const WORTH_A_PROGRAM: readonly Node["kind"][] = [
  "slot",
  "object",
  "list",
  "union",
  "refine",
  "from",
  "mapped",
];

/** Defaults within shared parts can be huge, so for a larger slot the code gives up, and none is made until it is needed. */
const MAX_SAMPLED = 2000;

/** Writing code takes more stack than reading does. A guard that is nested too deeply for it is left to the plain readers. */
function unlessTooDeep<T>(write: () => T): T | undefined {
  try {
    return write();
  } catch (error) {
    if (!isStackEnd(error, Infinity)) throw error;
  }
}

export function newParserGenerator(host: Host): ParserGenerator {
  const forTrees = new Survey(false), forCare = new Survey(true);
  const generated = new Map<Readers, Map<Node, Reader | undefined>>();

  function sample(slot: Slot, x: unknown): unknown {
    const { fallback, takesUndefined, takesAbsence } = slot.missing();
    const isLeftOut = !fallback &&
      (x === undefined
        ? takesUndefined
        : x === ABSENT && (takesUndefined || takesAbsence));
    if (!isLeftOut && forTrees.sizeOf(slot) > MAX_SAMPLED) return REFUSED;
    const walk = new Walk(1, slot.nullIsAbsent, false);
    return readIn(host.plainReaders.careful.ofSlot(slot), x, walk);
  }

  function toolsFor(readers: Readers): Tools {
    return { readers, sample, survey: readers.isCareful ? forCare : forTrees };
  }

  function readerOf(node: Node, readers: Readers): Reader | undefined {
    const known = obtain(generated, readers, () => new Map());
    if (!known.has(node) && WORTH_A_PROGRAM.includes(node.kind)) {
      unlessTooDeep(() => generateReaders(node, known, toolsFor(readers)));
    }
    return known.get(node);
  }

  return {
    readerOf,
    start(): Entry | undefined {
      readerOf(host.root, host.readers);
      // Any name may have to be spelled anew, which the entry does not do.
      return host.ignoresCase
        ? undefined
        : unlessTooDeep(() => generateEntry(host, toolsFor(host.readers)));
    },
    isComplete: () => forTrees.isComplete,
  };
}
