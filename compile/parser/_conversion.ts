import type { ChangeNode, WithinNode } from "../../_core/plan/plan.ts";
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
