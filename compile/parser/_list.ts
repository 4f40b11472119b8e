import type { ListNode } from "../../_core/plan/plan.ts";
import { addItem } from "../../_core/plan/parts.ts";
import { REFUSED } from "../../_core/plan/reader.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import { MAX_RESERVED } from "../../_core/reflect/arrays.ts";
import { attempting, type ReaderScope, type Scope } from "./_scope.ts";
import { notAbsentCode, readCode, slotCode } from "./_slot.ts";
import { tupleSlotsOf } from "./_survey.ts";

/** Sets the variable `length`, or gives up unless `x` is an array of a length that is allowed. */
function lengthCode(
  { giveUp }: Scope,
  node: ListNode,
  x: string,
  length: string,
): string {
  const tests = node.lists.map((form) => {
    const [min, max] = form.is === "array"
      ? [form.min, form.max]
      : [Math.max(form.required, node.filledLength()), form.head.length];
    return `${length} >= ${min}` +
      (max < Infinity ? ` && ${length} <= ${max}` : "");
  });
  return `if (!Array.isArray(${x})) ${giveUp}
${length} = +${x}.length;
if (!(Number.isInteger(${length}) && ${tests.join(" && ")})) ${giveUp}`;
}

/** An array to be filled. Each list makes it in a place of its own, by which engines learn what its items will be. */
function roomCode(length: string): string {
  return `${length} <= ${MAX_RESERVED} ? new Array(${length}) : []`;
}

/** Finishes the item at the index `i` in the variable `v`. Holes are left to the plain reader. */
function itemCode(
  scope: Scope,
  slot: Slot,
  x: string,
  i: string,
  v: string,
): string {
  return `${v} = ${x}[${i}];
if (${v} === undefined && !(${i} in ${x})) ${scope.giveUp}
${slotCode(scope, slot, v)}
${notAbsentCode(scope, slot, v)}`;
}

function tupleCode(scope: Scope, node: ListNode, x: string): string {
  const length = scope.newName(), slots = tupleSlotsOf(node);
  const names = slots.map(() => scope.newName());
  const items = slots.map((slot, i) =>
    `if (${length} > ${i}) {\n${itemCode(scope, slot, x, `${i}`, names[i]!)}\n}`
  );
  return `let ${length}, ${names.join(", ")};
${lengthCode(scope, node, x, length)}
${items.join("\n")}
${x} = [${names.join(", ")}];
if (${length} < ${slots.length}) ${x}.length = ${length};`;
}

export function listCode(scope: Scope, node: ListNode, x: string): string {
  if (!node.item) return tupleCode(scope, node, x);
  const { newName } = scope;
  const length = newName(), copy = newName(), i = newName(), v = newName();
  return `let ${length}, ${v};
${lengthCode(scope, node, x, length)}
const ${copy} = ${roomCode(length)};
for (let ${i} = 0; ${i} < ${length}; ${i}++) {
${itemCode(scope, node.item, x, i, v)}
${copy}[${i}] = ${v};
}
${x} = ${copy};`;
}

export function listReaderCode(
  scope: ReaderScope,
  node: ListNode,
  item: Slot,
): string {
  const { constant: c } = scope;
  const fetching = `item = x[i]; if (item === undefined) ${scope.giveUp}`;
  const ofMarker = `if (item === ${c(REFUSED)}) {
if (walk.refusal.isAbsent) ${
    scope.handOver("[[...copy.slice(0, i), item], refusal]")
  }
if (walk.isFull(refusal = ${c(addItem)}(refusal, x, ${
    c(item)
  }, i, walk))) break;
}
item = undefined;`;
  return `let length, item, refusal;
${attempting(lengthCode(scope, node, "x", "length"), scope.handOver())}
const copy = ${roomCode("length")};
for (let i = 0; i < length; i++) {
${attempting(fetching, scope.handOver("[copy.slice(0, i), refusal]"))}
${readCode(scope, item, "item", ofMarker)}
copy[i] = item;
}
return refusal ? walk.refuse(refusal) : copy;`;
}
