// Readers for nodes that need a walk, and for the straight nodes within them.
import type { Node, RefineNode } from "../../_core/plan/plan.ts";
import { type Reader, REFUSED } from "../../_core/plan/reader.ts";
import { link } from "../_link.ts";
import {
  catchReaderCode,
  fromReaderCode,
  mappedReaderCode,
} from "./_callbacks.ts";
import { listReaderCode } from "./_list.ts";
import { objectReaderCode } from "./_object.ts";
import {
  attempting,
  LEAVE_ATTEMPT,
  type ReaderScope,
  type Tools,
} from "./_scope.ts";
import { readsOn } from "./_slot.ts";
import { StraightWriter } from "./_straight.ts";
import { hasPlainFields } from "./_survey.ts";
import { unionReaderCode } from "./_union.ts";

/** Each field takes room on the stack, at each level. */
const MAX_RECURSIVE_FIELDS = 200;

/** Writes the body of a reader. */
type BodyWriter = (scope: ReaderScope) => string;

function straightReaderCode(scope: ReaderScope, node: Node): string {
  return `let value = x;
${attempting(scope.straight(node, "value"), scope.handOver())}
return value;`;
}

/** In a trial the plain reader keeps the test's answer, as the value may be read again. */
function refineReaderCode(scope: ReaderScope, node: RefineNode): string {
  const { constant: c } = scope;
  return `const value = ${scope.readerOf(node.inner)}(x, walk);
if (value === ${c(REFUSED)} || walk.room === 1) ${scope.handOver("[value]")}
const faults = ${c(node.faultsOf)}(value);
if (!faults) return value;
${scope.handOver("[value, faults]")}`;
}

/** Whether `node` is an object or a list that does not hold itself. */
function isFiniteContainer(node: Node): boolean {
  return (node.kind === "object" || node.kind === "list") && !node.isRecursive;
}

/** What writes a reader that calls those of the parts of `node`, if there is such. */
function callerOf(
  node: Node,
  { readers, survey }: Tools,
): BodyWriter | undefined {
  const isKnown = survey.childrenOf(node)?.every((part) =>
    part.kind !== "slot" || survey.childrenOf(part)
  );
  // Careful readers remember what the others make, and an endless plan would get code for each new path.
  const isLimited = readers.isCareful || survey.isEndless;
  if (!isKnown || isLimited && !isFiniteContainer(node)) return undefined;
  switch (node.kind) {
    case "object":
      return hasPlainFields(node) &&
          !(node.isRecursive && node.fields.length > MAX_RECURSIVE_FIELDS)
        ? (scope) => objectReaderCode(scope, node)
        : undefined;
    case "list":
      return node.item && !node.uniqueBy.length
        ? (scope) => listReaderCode(scope, node, node.item!)
        : undefined;
    case "union":
      return (scope) => unionReaderCode(scope, node);
    case "refine":
      return (scope) => refineReaderCode(scope, node);
    case "from":
      return node.isDirect ? (scope) => fromReaderCode(scope, node) : undefined;
    case "mapped":
      return !node.isSourceRecursive && !node.newMerge &&
          node.result?.kind !== "opaque"
        ? (scope) => mappedReaderCode(scope, node)
        : undefined;
    case "catch":
      return !survey.isStraight(node) && survey.isStraight(node.slot)
        ? (scope) => catchReaderCode(scope, node)
        : undefined;
    // Their plain readers do little but call those of their parts.
    case "slot":
    case "leaf":
    case "opaque":
    case "collection":
    case "intersection":
    case "judged":
    case "turns":
    case "optional":
    case "lazy":
    case "within":
    case "change":
    case "tracked":
      return undefined;
    default:
      return node satisfies never;
  }
}

/** What writes the reader of each node from `root` on that is not `known`, or nothing if its plain reader is to be used. */
function writersFrom(
  root: Node,
  known: ReadonlyMap<Node, unknown>,
  tools: Tools,
): Map<Node, BodyWriter | undefined> {
  const { survey } = tools, writers = new Map<Node, BodyWriter | undefined>();
  const reached = new Set([root]);
  for (const node of reached) {
    if (known.has(node)) continue;
    const caller = callerOf(node, tools);
    if (caller || !survey.isStraight(node)) {
      writers.set(node, caller);
      for (const part of survey.childrenOf(node) ?? []) reached.add(part);
    } else if (node.kind !== "slot") {
      writers.set(node, (scope) => straightReaderCode(scope, node));
    } else {
      writers.set(node, undefined);
      // The code for any other is part of its container's.
      if (node === root || readsOn(node.node)) reached.add(node.node);
    }
  }
  return writers;
}

/** Adds to `known` the readers of `root` and its parts, with nothing for those that have no code. */
export function generateReaders(
  root: Node,
  known: Map<Node, Reader | undefined>,
  tools: Tools,
): void {
  const writer = new StraightWriter(tools, false), { program } = writer;
  const planned = new Map<Node, { name: string; write: BodyWriter }>();
  for (const [node, write] of writersFrom(root, known, tools)) {
    if (write) planned.set(node, { name: program.reserve(), write });
    known.set(node, undefined);
  }
  if (!planned.size) return;

  const { readers } = tools;
  const readerOf = (node: Node): string =>
    planned.get(node)?.name ?? `${program.constant(readers.linkTo(node))}.read`;
  for (const [node, { name, write }] of planned) {
    const plain = program.constant(readers.plainLinkTo(node));
    const handOver = (progress = "undefined"): string =>
      `return ${plain}.read(x, walk, ${progress});`;
    const scope = { ...writer.newScope(LEAVE_ATTEMPT), readerOf, handOver };
    program.write(name, "x, walk", write(scope));
  }
  writer.writeFunctions();
  const names = Array.from(planned.values(), ({ name }) => name);
  const made = program.finish<Reader[]>(`[${names.join(", ")}]`, link);
  [...planned.keys()].forEach((node, i) => known.set(node, made?.[i]));
}
