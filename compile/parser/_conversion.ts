import type {
  CatchNode,
  ChangeNode,
  WithinNode,
} from "../../_core/plan/plan.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import { leafTest } from "./_leaf.ts";
import type { Scope } from "./_scope.ts";
import { missingCode, notAbsentCode, presentCode } from "./_slot.ts";

export function withinCode(
  scope: Scope,
  { slot }: WithinNode,
  v: string,
): string {
  return `if (${v} === undefined) { ${missingCode(scope, slot, v)} }
else {\n${presentCode(scope, slot, v)}\n}
${notAbsentCode(scope, slot, v)}`;
}

export function changeCode(scope: Scope, node: ChangeNode, v: string): string {
  const { changed, other } = node, list = node.list();
  const change = `${v} = ${scope.constant(node.change)}(${v});`;
  if (changed === other && !list) {
    return `if (typeof ${v} === "string") ${change}
else if (Array.isArray(${v})) ${scope.giveUp}
${scope.straight(other, v)}`;
  }
  return `if (typeof ${v} === "string") {
${change}
${scope.straight(changed, v)}
} else if (Array.isArray(${v})) {
${list ? scope.straight(list, v) : scope.giveUp}
} else {
${scope.straight(other, v)}
}`;
}

/** Straight code for a good value in the slot of an `as.Catch`. */
export function caughtCode(scope: Scope, slot: Slot, v: string): string {
  return `if (${v} === undefined) ${scope.giveUp}
${presentCode(scope, slot, v)}
${notAbsentCode(scope, slot, v)}`;
}

/** A leaf's refusal is sure, so there the fallback is written out. Any other code gives up. */
export function catchCode(scope: Scope, node: CatchNode, v: string): string {
  const { slot } = node;
  if (slot.node.kind !== "leaf" || slot.text) {
    return caughtCode(scope, slot, v);
  }
  return `if (${v} === undefined) ${scope.giveUp}
if (!${leafTest(scope, slot.node.guard, v)}) {
${v} = ${scope.constant(node.fixed)}();
${scope.straight(node.finished, v)}
}`;
}
