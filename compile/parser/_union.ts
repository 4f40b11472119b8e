import { obtain } from "../../_core/guard/obtain.ts";
import type {
  Candidates,
  Selection,
  UnionNode,
} from "../../_core/plan/plan.ts";
import { REFUSED } from "../../_core/plan/reader.ts";
import { leafTest } from "./_leaf.ts";
import {
  attempting,
  isObjectCode,
  type ReaderScope,
  type Scope,
} from "./_scope.ts";
import { type Case, switchCode } from "./_switch.ts";

/** Writes the code for a value that only one member may take. */
type SoleWriter = (candidates: Candidates) => string;

/** Follows the tags of `x` to one member, or gives up. */
function selectionCode(
  scope: Scope,
  selection: Selection,
  x: string,
  writeSole: SoleWriter,
): string {
  const { constant: c, giveUp } = scope;
  if (selection.key === undefined) {
    return selection.members.length === 1 ? writeSole(selection) : giveUp;
  }
  const tagsOf = new Map<Selection, unknown[]>();
  for (const [tag, next] of selection.cases) {
    // An absent tag has a selection of its own.
    if (tag !== undefined) obtain(tagsOf, next, () => []).push(tag);
  }
  const cases = Array.from(
    tagsOf,
    ([next, tags]): Case => [tags, selectionCode(scope, next, x, writeSole)],
  );
  return switchCode(scope, `${x}[${c(selection.key)}]`, cases, giveUp);
}

/** Runs `ofLeaf` if `x` passes a leaf, and else the code of its one member, or gives up. */
function dispatchCode(
  scope: Scope,
  node: UnionNode,
  x: string,
  ofLeaf: string,
  writeSole: SoleWriter,
): string {
  const { leaves, primitives, lists, objects } = node.selections();
  const select = (selection: Selection): string =>
    selectionCode(scope, selection, x, writeSole);
  const isLeaf = leaves.map(({ guard }) => leafTest(scope, guard, x));
  return `if (${isObjectCode(x)}) {
if (Array.isArray(${x})) {\n${select(lists)}\n} else {\n${select(objects)}\n}
} else if (typeof ${x} === "function") { ${scope.giveUp} }
else if (${isLeaf.join(" || ") || "false"}) { ${ofLeaf} }
else {\n${select(primitives)}\n}`;
}

export function unionCode(scope: Scope, node: UnionNode, x: string): string {
  return dispatchCode(
    scope,
    node,
    x,
    "",
    ({ members }) => scope.straight(node.nodeOf(members[0]!), x),
  );
}

/** The member is read outside the attempt, as what a callback throws must get out. */
export function unionReaderCode(scope: ReaderScope, node: UnionNode): string {
  const { constant: c } = scope, soles: Candidates[] = [];
  const selecting = dispatchCode(
    scope,
    node,
    "x",
    "return x;",
    (candidates) => `member = ${soles.push(candidates) - 1};`,
  );
  const cases = soles.map((candidates, i) =>
    `case ${i}: ${candidates.isSure ? "" : "walk.startTrial();"}
value = ${scope.readerOf(node.nodeOf(candidates.members[0]!))}(x, walk); break;`
  );
  return `let member, value;
${attempting(selecting, scope.handOver())}
const { room } = walk;
switch (member) {\n${cases.join("\n")}\n}
walk.room = room;
if (value !== ${c(REFUSED)}) return value;
${scope.handOver(`[${c(soles)}[member]]`)}`;
}
