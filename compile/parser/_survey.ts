// Finds the nodes that can be written as straight code. Such code calls none
// of the user's functions and needs no walk, so it may give up at any point,
// and the plain reader can start again.
import { obtain } from "../../_core/guard/obtain.ts";
import type {
  Candidates,
  ListNode,
  Node,
  ObjectNode,
  Selection,
  UnionNode,
} from "../../_core/plan/plan.ts";
import type { Slot } from "../../_core/plan/slot.ts";

/** An `is.Lazy` that builds its guard afresh has no end, so no more than this many are followed. */
const MAX_LAZIES = 200;

/** The candidates that a good value may have in `selection`. */
function outcomesOf(selection: Selection): Candidates[] {
  if (selection.key === undefined) return [selection];
  return [...new Set(selection.cases.values())].flatMap(outcomesOf);
}

function candidatesIn(node: UnionNode): Candidates[] {
  const { primitives, lists, objects } = node.selections();
  return [primitives, lists, objects].flatMap(outcomesOf);
}

/** The slots of a tuple with no rest. */
export function tupleSlotsOf(
  { lists: [form, other], itemAt }: ListNode,
): Slot[] {
  return form?.is === "tuple" && !form.rest && !other
    ? form.head.map((_, i) => itemAt(i, form.head.length))
    : [];
}

/** The nodes whose generated readers `node` may call. */
function childrenIn(node: Node): Node[] {
  switch (node.kind) {
    case "leaf":
    case "opaque":
    case "turns":
      return [];
    case "slot": {
      const { fallback, ofAbsent } = node.missing();
      return [node.node, fallback?.node ?? [], ofAbsent ?? []].flat();
    }
    case "object":
      return node.fields.map(({ slot }) => slot).concat(
        node.entries?.value ?? [],
      );
    case "list":
      return node.item ? [node.item] : tupleSlotsOf(node);
    case "collection":
      return [node.key, node.value];
    case "union":
      return candidatesIn(node).flatMap(({ members }) =>
        members.length === 1 ? node.nodeOf(members[0]!) : []
      );
    case "intersection":
      return [node.joined()];
    case "judged":
      return [node.copy];
    case "optional":
    case "refine":
      return [node.inner];
    case "lazy":
      return [node.target()];
    case "within":
      return [node.slot];
    case "change":
      return [node.changed, node.other, node.list() || node.other];
    case "from":
      return [node.source, node.result, node.ofPrimitive];
    case "mapped":
      return [node.source];
    case "catch":
      return [node.slot, node.finished];
    case "tracked":
      return [node.inner];
  }
}

/** Whether an object has only declared keys, none of which every object inherits. */
export function hasPlainFields(
  { fields, entries, closed }: ObjectNode,
): boolean {
  return !entries && !fields.some(({ isInherited }) => isInherited) &&
    closed.every(({ keys }) => keys.length === fields.length);
}

function isPlainRecord({ fields, entries, closed }: ObjectNode): boolean {
  return entries?.key.kind === "leaf" && !entries.madeKey && !fields.length &&
    !closed.length && !entries.required.length && !entries.declared.size;
}

/** Whether there is straight code for `node`, given that there is for its parts. */
function hasStraightCode(node: Node): boolean {
  switch (node.kind) {
    case "leaf":
    case "intersection":
    case "optional":
    case "lazy":
    case "within":
    case "change":
      return true;
    case "slot":
      return node.missing().fallback?.isFixed ?? true;
    case "object":
      return hasPlainFields(node) || isPlainRecord(node);
    case "list":
      return !node.uniqueBy.length &&
        (!!node.item || !!tupleSlotsOf(node).length);
    case "union":
      return candidatesIn(node).every(({ members }) => members.length < 2);
    case "catch":
      return !!node.fixed;
    case "opaque":
    case "collection":
    case "judged":
    case "turns":
    case "refine":
    case "from":
    case "mapped":
    case "tracked":
      return false;
  }
}

/** Whether the copy by `node` may differ from its value in a way that a union weighs. */
function mayChange(node: Node): boolean {
  return node.kind === "slot"
    ? !!node.text || node.nullIsAbsent || !!node.missing().fallback
    : node.kind === "object" || node.kind === "change" || node.kind === "catch";
}

/** What is known of the nodes of one plan. */
export class Survey {
  /** Whether every `is.Lazy` that was asked has given its guard. */
  isComplete = true;
  readonly #children = new Map<Node, Node[] | undefined>();
  readonly #straight = new Map<Node, boolean>();
  readonly #sizes = new Map<Node, number>();
  #lazies = 0;

  /** Straight code counts nothing, so where a walk `countsChanges`, it is only for what makes none. */
  constructor(readonly countsChanges: boolean) {}

  /** Whether the plan has more `is.Lazy` than are followed, and may grow with each value. */
  get isEndless(): boolean {
    return this.#lazies > MAX_LAZIES;
  }

  /** The nodes within `node`, unless they cannot be known. */
  childrenOf(node: Node): Node[] | undefined {
    if (!this.#children.has(node)) this.#children.set(node, this.#look(node));
    return this.#children.get(node);
  }

  #look(node: Node): Node[] | undefined {
    if (node.kind === "lazy" && ++this.#lazies > MAX_LAZIES) return undefined;
    try {
      return childrenIn(node);
    } catch {
      // The plain reader throws the same, but only if a value leads there.
      this.isComplete = false;
      return undefined;
    }
  }

  /** How many nodes lie within `node`, up to any `is.Lazy`. A shared one counts once for each path to it. */
  sizeOf(node: Node): number {
    const children = node.kind !== "lazy" && this.childrenOf(node) || [];
    return obtain(
      this.#sizes,
      node,
      () => children.reduce((sum, child) => sum + this.sizeOf(child), 1),
    );
  }

  /** Whether `node` and all its parts have straight code, and none is recursive. */
  isStraight(node: Node): boolean {
    let known = this.#straight.get(node);
    if (known === undefined) {
      known = node.kind !== "lazy" &&
        !!this.childrenOf(node)?.every((part) => this.isStraight(part)) &&
        hasStraightCode(node) && !(this.countsChanges && mayChange(node));
      this.#straight.set(node, known);
    }
    return known;
  }

  /** The same, but they may be recursive. */
  isStraightWithLevels(root: Node): boolean {
    const reached = new Set([root]);
    for (const node of reached) {
      const parts = this.childrenOf(node);
      if (!parts || !hasStraightCode(node)) return false;
      for (const part of parts) reached.add(part);
    }
    return true;
  }
}
