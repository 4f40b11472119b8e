// The names of a whole form or query, as the entry reads them.
import type { Host } from "../../_core/plan/generator.ts";
import type { Node, ObjectNode } from "../../_core/plan/plan.ts";
import { isObjectCode, type Scope } from "./_scope.ts";
import { type Case, switchCode } from "./_switch.ts";

/** Gives up if the variable `key`, which is not declared, is a path. */
function undeclaredCode(scope: Scope, { isPath }: Host): string {
  return isPath ? `if (${scope.constant(isPath)}(key)) ${scope.giveUp}` : "";
}

/** Sets `value` to a record of the entries of `x` that `node` declares. A repeated name has a list. */
function gatherCode(scope: Scope, node: ObjectNode, host: Host): string {
  const cases = node.fields.map(({ key }): Case => {
    const held = `value[${scope.constant(key)}]`;
    return [
      [key],
      `const first = ${held};
if (first === undefined) ${held} = entry[1];
else if (Array.isArray(first)) first.push(entry[1]);
else ${held} = [first, entry[1]];`,
    ];
  });
  const otherwise = node.closed.length
    ? scope.giveUp
    : undeclaredCode(scope, host);
  return `value = {};
for (const entry of x) {
const key = entry[0];
if (Array.isArray(entry[1])) ${scope.giveUp}
${switchCode(scope, "key", cases, otherwise)}
}`;
}

/** Reads a form or a query in `x` into `value`, and gives up on one with a path among its names. */
export function namesCode(scope: Scope, node: Node, host: Host): string {
  const isObject = node.kind === "object" && !node.entries;
  const declared = isObject ? node.fields.map(({ key }) => key) : [];
  const ofRecord = host.isPath
    ? `for (const key in x) ${
      switchCode(scope, "key", [[declared, ""]], undeclaredCode(scope, host))
    }`
    : "";
  return `if (${isObjectCode("x")} && !Array.isArray(x)) {
const tag = x[Symbol.toStringTag];
if (tag === undefined) {\n${ofRecord}\n}
else if (tag !== "FormData" && tag !== "URLSearchParams" || Object.hasOwn(x, Symbol.toStringTag)) ${scope.giveUp}
else {\n${isObject ? gatherCode(scope, node, host) : scope.giveUp}\n}
}`;
}
