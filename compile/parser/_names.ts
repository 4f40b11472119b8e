// The names of a whole form or query, as the entry reads them.
import type { Host } from "../../_core/plan/generator.ts";
import type { Node, ObjectNode } from "../../_core/plan/plan.ts";
import { isObjectCode, type Scope } from "./_scope.ts";
import { type Case, switchCode } from "./_switch.ts";

/** Returns nothing if the variable `key`, which is not declared, is a path. */
function undeclaredCode(scope: Scope, { isPath }: Host): string {
  return isPath ? `if (${scope.constant(isPath)}(key)) return;` : "";
}

/** The body of a function that gives a record of those entries of `x` that `node` declares. A repeated name has a list. */
function gatherCode(scope: Scope, node: ObjectNode, host: Host): string {
  const cases = node.fields.map(({ key }): Case => {
    const held = `record[${scope.constant(key)}]`;
    return [
      [key],
      `const first = ${held};
if (first === undefined) ${held} = value;
else if (Array.isArray(first)) first.push(value);
else ${held} = [first, value];`,
    ];
  });
  const otherwise = node.closed.length
    ? "return;"
    : undeclaredCode(scope, host);
  return `const tag = x[Symbol.toStringTag], record = {};
if (tag !== "FormData" && tag !== "URLSearchParams" || Object.hasOwn(x, Symbol.toStringTag)) return;
for (const entry of x) {
const key = entry[0], value = entry[1];
if (value === undefined || Array.isArray(value)) return;
${switchCode(scope, "key", cases, otherwise)}
}
return record;`;
}

/** The body of a function that gives the record `x`, unless it has a path among its names. */
function listingCode(scope: Scope, declared: unknown[], host: Host): string {
  const test = switchCode(
    scope,
    "key",
    [[declared, ""]],
    undeclaredCode(scope, host),
  );
  return host.isPath ? `for (const key in x) ${test}\nreturn x;` : "return x;";
}

/** Reads the names of a form or a query in `x` into `value`, or gives up. */
export function namesCode(scope: Scope, node: Node, host: Host): string {
  const { program } = scope, isObject = node.kind === "object" && !node.entries;
  const declared = isObject ? node.fields.map(({ key }) => key) : [];
  const ofRecord = program.define("x", listingCode(scope, declared, host));
  const ofEntries = program.define(
    "x",
    isObject ? gatherCode(scope, node, host) : "",
  );
  return `if (${isObjectCode("x")} && !Array.isArray(x)) {
value = x[Symbol.toStringTag] === undefined ? ${ofRecord}(x) : ${ofEntries}(x);
if (value === undefined) ${scope.giveUp}
}`;
}
