import type { ListNode } from "../../_core/plan/plan.ts";
import { ABSENT, REFUSED } from "../../_core/plan/reader.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import { MAX_RESERVED, roomFor } from "../../_core/reflect/arrays.ts";
import { attempting, type ReaderScope, type Scope } from "./_scope.ts";
import { notAbsentCode, slotCall, slotCode } from "./_slot.ts";
import { membersOf } from "./_survey.ts";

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
if (!(${tests.join(" && ")})) ${giveUp}`;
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
  const length = scope.newName(), slots = membersOf(node);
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

/** Each list makes its copy in a place of its own, by which engines learn what its items will be. */
export function listCode(scope: Scope, node: ListNode, x: string): string {
  if (!node.item) return tupleCode(scope, node, x);
  const { newName } = scope;
  const length = newName(), copy = newName(), i = newName(), v = newName();
  return `let ${length}, ${v};
${lengthCode(scope, node, x, length)}
const ${copy} = ${length} <= ${MAX_RESERVED} ? new Array(${length}) : [];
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
  return `let length, item;
${attempting(lengthCode(scope, node, "x", "length"), scope.handOver())}
const copy = ${c(roomFor)}(length);
for (let i = 0; i < length; i++) {
${attempting(fetching, scope.handOver("copy.slice(0, i)"))}
copy[i] = item = ${slotCall(scope, item, "item")};
if (item === ${c(REFUSED)} || item === ${c(ABSENT)}) ${
    scope.handOver("copy.slice(0, i + 1)")
  }
}
return copy;`;
}
