// Readers for the conversions that call the user's functions.
import { partOf } from "../../_core/guard/part.ts";
import { noteMapping } from "../../_core/plan/mapping.ts";
import type {
  CatchNode,
  FromNode,
  MappedNode,
  Node,
} from "../../_core/plan/plan.ts";
import { REFUSED } from "../../_core/plan/reader.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { caughtCode } from "./_conversion.ts";
import { attempting, isMarkerCode, type ReaderScope } from "./_scope.ts";

/** Sets `value` to what `source` makes of `x`. */
function sourceCode(scope: ReaderScope, source: Node): string {
  const reading = scope.survey.isStraight(source)
    ? attempting(scope.straight(source, "value"), scope.handOver())
    : `value = walk.apart(${scope.readerOf(source)}, x);
if (${isMarkerCode(scope, "value", REFUSED)}) ${scope.handOver("[value]")}`;
  return `let value = x;\n${reading}`;
}

/** In a trial the plain reader keeps the function's answer, as the value may be read again. */
export function fromReaderCode(scope: ReaderScope, node: FromNode): string {
  const { constant: c } = scope;
  const ofObject = scope.readerOf(node.result.node);
  const ofPrimitive = scope.readerOf(node.ofPrimitive);
  return `if (walk.room === 1 || walk.isBlaming) ${scope.handOver()}
${sourceCode(scope, node.source)}
const outcome = ${c(node.convert)}(value), made = outcome.value;
if (outcome.fault || made === undefined) ${scope.handOver("[value, outcome]")}
return ${
    c(isObjectLike)
  }(x) ? ${ofObject}(made, walk) : ${ofPrimitive}(made, walk);`;
}

/** Sets `outcome` to what the function makes of `value`. Outside a trial, it returns a good result at once. */
function callingCode(
  { constant: c }: ReaderScope,
  { convert, caller }: MappedNode,
  isGood: string,
): string {
  if (!caller) {
    return `const outcome = ${c(convert)}(value), made = outcome.value;`;
  }
  const count = `${c(caller.faults)}.length`;
  return `const before = ${count};
let made;
try { made = ${c(caller.call)}(value, ${c(caller.no)}); }
catch (error) { ${c(caller.rethrow)}(error, before); }
const isUsual = walk.room > 1 && ${count} === before && !(typeof made === "object" && made instanceof Promise);
if (isUsual && ${isGood}) return made;
const outcome = ${c(caller.outcomeOf)}(made, before);`;
}

export function mappedReaderCode(scope: ReaderScope, node: MappedNode): string {
  const { constant: c } = scope, { convert, result } = node;
  const isGood = result ? `${c(partOf(result.guard).check)}(made)` : "true";
  return `if (walk.isBlaming) ${scope.handOver()}
${sourceCode(scope, node.source)}
${callingCode(scope, node, isGood)}
if (walk.room === 1) ${c(noteMapping)}(walk, ${c(convert)}, value, x, outcome);
if (!outcome.fault && ${isGood}) return made;
${scope.handOver("[value, outcome]")}`;
}

/** Only a good value is spared the plain reader. */
export function catchReaderCode(
  scope: ReaderScope,
  { slot }: CatchNode,
): string {
  return `let value = x;
${attempting(caughtCode(scope, slot, "value"), scope.handOver())}
return value;`;
}
