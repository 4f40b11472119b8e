import { partOf } from "../../_core/guard/part.ts";
import type { Entry, Host } from "../../_core/plan/generator.ts";
import { Levels } from "../../_core/plan/levels.ts";
import type { Reader } from "../../_core/plan/reader.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { link } from "../_link.ts";
import { namesCode } from "./_names.ts";
import { attempting, LEAVE_ATTEMPT, type Tools } from "./_scope.ts";
import { notAbsentCode, readsOn } from "./_slot.ts";
import { StraightWriter } from "./_straight.ts";

/** The reader for an input on which the entry has given up. */
function resumingReader(host: Host): Reader {
  const { root } = host, { node } = root;
  // The code for each level of a recursive guard would try the fault again.
  const readers = partOf(root.guard).recursion
    ? host.plainReaders
    : host.readers;
  const ofSlot = readers.plainLinkTo(root), plain = readers.plainLinkTo(node);
  // So would straight code, unless the slot has its own way to read the value.
  const isTried = !readsOn(node) && !root.text && !root.mayBeEmptied;
  return (x, walk, progress) =>
    progress || isTried && isObjectLike(x)
      ? plain.read(x, walk, progress)
      : ofSlot.read(x, walk);
}

/** The entry for a root that is straight, or an object that is straight but for one rule across its fields. */
export function generateEntry(host: Host, tools: Tools): Entry | undefined {
  const { root } = host, { node } = root, { survey } = tools;
  const rule = node.kind === "refine" && node.inner.kind === "object" && node;
  const straight = rule ? rule.inner : root;
  if (!survey.isStraightWithLevels(straight)) return undefined;

  const writer = new StraightWriter(tools, !survey.isStraight(straight));
  const scope = writer.newScope(LEAVE_ATTEMPT), { constant: c } = scope;
  const resume = c(resumingReader(host));
  const handOver = (progress = "undefined"): string =>
    `return ${c(host.walk)}(x, max, ${resume}, ${progress});`;
  const code = [
    root.text ? namesCode(scope, rule ? rule.inner : node, host) : "",
    writer.hasLevels ? `const depth = 0, levels = new ${c(Levels)}();` : "",
    scope.straight(straight, "value"),
    rule ? "" : notAbsentCode(scope, root, "value"),
  ];
  const testing = rule
    ? `const faults = ${c(rule.faultsOf)}(value);
if (faults) ${handOver("[value, faults]")}`
    : "";
  const body = `let value = x;
${attempting(code.join("\n"), handOver())}
${testing}
return value;`;
  writer.writeFunctions();
  return writer.program.finish(writer.program.define("x, max", body), link);
}
