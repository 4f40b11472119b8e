import type { Entry } from "../../_core/plan/generator.ts";
import { Levels } from "../../_core/plan/levels.ts";
import type { Node } from "../../_core/plan/plan.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import { link } from "../_link.ts";
import { isAmong } from "./_object.ts";
import {
  attempting,
  isObjectCode,
  LEAVE_ATTEMPT,
  type Scope,
  type Tools,
} from "./_scope.ts";
import { notAbsentCode } from "./_slot.ts";
import { StraightWriter } from "./_straight.ts";

/** Gives up if `x` is a record with a name that has to be read first. */
function namesCode(
  scope: Scope,
  node: Node,
  mustBeRead: (name: string) => boolean,
): string {
  const declared = node.kind === "object" ? node.fields.map((f) => f.key) : [];
  return `if (${isObjectCode("x")} && !Array.isArray(x)) for (const key in x) {
if (!${isAmong(scope, declared)} && ${
    scope.constant(mustBeRead)
  }(key)) ${scope.giveUp}
}`;
}

/** The entry for a root that is straight, or an object that is straight but for one rule across its fields. */
export function generateEntry(
  root: Slot,
  otherwise: Entry,
  mustBeRead: ((name: string) => boolean) | undefined,
  tools: Tools,
): Entry | undefined {
  const { node } = root, { survey } = tools;
  const rule = node.kind === "refine" && node.inner.kind === "object" && node;
  const straight = rule ? rule.inner : root;
  if (!survey.isStraightWithLevels(straight)) return undefined;

  const writer = new StraightWriter(tools, !survey.isStraight(straight));
  const scope = writer.newScope(LEAVE_ATTEMPT), { constant: c } = scope;
  const code = [
    mustBeRead ? namesCode(scope, rule ? rule.inner : node, mustBeRead) : "",
    writer.hasLevels ? `const depth = 0, levels = new ${c(Levels)}();` : "",
    scope.straight(straight, "value"),
    rule ? "" : notAbsentCode(scope, root, "value"),
  ];
  const ending = rule
    ? `const faults = ${c(rule.faultsOf)}(value);
return faults ? ${c(otherwise)}(x, max, [value, faults]) : value;`
    : "return value;";
  const body = `let value = x;
${attempting(code.join("\n"), `return ${c(otherwise)}(x, max);`)}
${ending}`;
  writer.writeFunctions();
  return writer.program.finish(writer.program.define("x, max", body), link);
}
