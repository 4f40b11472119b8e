import type { ObjectForm } from "../../_core/guard/form.ts";
import { addField, countDrops } from "../../_core/plan/parts.ts";
import type { Entries, Field, ObjectNode } from "../../_core/plan/plan.ts";
import { ABSENT } from "../../_core/plan/reader.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import { hasOnlyKeys } from "../../_core/reflect/keys.ts";
import { leafTest } from "./_leaf.ts";
import {
  attempting,
  isObjectCode,
  type ReaderScope,
  type Scope,
} from "./_scope.ts";
import { mayGiveAbsent, readCode, slotCode } from "./_slot.ts";
import { switchCode } from "./_switch.ts";

/** Each key that may be absent doubles the ways to write the copy out whole, which is quicker than to add a key. */
const MAX_WRITTEN_OUT = 2;

/** A field, and the variable that holds its value. */
interface Held extends Field {
  v: string;
  mayBeAbsent: boolean;
}

/** Gives up unless `x` is an object of no class. One of a class may hold its data elsewhere than in its keys. */
function ordinaryCode({ giveUp }: Scope, x: string): string {
  return `if (!${
    isObjectCode(x)
  } || (${x}.constructor ?? Object) !== Object || Array.isArray(${x})) ${giveUp}`;
}

function closedCode(scope: Scope, form: ObjectForm, x: string): string {
  const { constant: c, giveUp } = scope;
  return form.listKeys
    ? `if (!${c(hasOnlyKeys)}(${c(form)}, ${x})) ${giveUp}`
    : `for (const key in ${x}) ${
      switchCode(scope, "key", [[form.keys, ""]], giveUp)
    }`;
}

/** Sets `copy` to an object of the fields' variables. */
function copyCode(scope: Scope, fields: Held[], copy: string): string {
  const absent = scope.constant(ABSENT);
  const doubtful = fields.filter(({ mayBeAbsent }) => mayBeAbsent);
  const firstAdded = doubtful[MAX_WRITTEN_OUT];
  const end = firstAdded ? fields.indexOf(firstAdded) : fields.length;

  function literalOf(written: Held[], [next, ...others]: Held[]): string {
    if (next) {
      const without = literalOf(written.filter((f) => f !== next), others);
      return `${next.v} === ${absent} ? ${without} : ${
        literalOf(written, others)
      }`;
    }
    const entries = written.map(({ key, v }) =>
      `${scope.program.propertyName(key)}: ${v}`
    );
    return `{ ${entries.join(", ")} }`;
  }
  const additions = fields.slice(end).map(({ key, v, mayBeAbsent }) =>
    (mayBeAbsent ? `if (${v} !== ${absent}) ` : "") +
    `${copy}[${scope.constant(key)}] = ${v};`
  );
  const first = doubtful.slice(0, MAX_WRITTEN_OUT);
  return [`${copy} = ${literalOf(fields.slice(0, end), first)};`, ...additions]
    .join("\n");
}

function fieldCode(scope: Scope, { key, slot, v }: Held, x: string): string {
  const name = scope.constant(key);
  return `${v} = ${x}[${name}];\n${
    slotCode(scope, slot, v, `!(${name} in ${x})`)
  }`;
}

function declare(fields: Held[]): string {
  return fields.length ? `let ${fields.map(({ v }) => v).join(", ")};` : "";
}

/** A spread copies quickest, and reads each entry once. The entries are then finished in the copy. */
function recordCode(scope: Scope, entries: Entries, x: string): string {
  const { constant: c, giveUp } = scope, v = scope.newName();
  const { value: slot, keyGuard, takesAnyString } = entries;
  const isKept = slot.node.kind === "leaf" && !slot.text &&
    !slot.nullIsAbsent && !slot.missing().fallback;
  return `${ordinaryCode(scope, x)}
if (!${
    leafTest(scope, entries.base, x)
  } || Object.getOwnPropertySymbols(${x}).length) ${giveUp}
${x} = { ...${x} };
for (const key in ${x}) {
if (!Object.prototype.hasOwnProperty.call(${x}, key)) ${giveUp}
${takesAnyString ? "" : `if (!${leafTest(scope, keyGuard, "key")}) ${giveUp}`}
let ${v} = ${x}[key];
${slotCode(scope, slot, v)}
${isKept ? "" : `if (${v} === ${c(ABSENT)}) ${giveUp} ${x}[key] = ${v};`}
}`;
}

/**
 * For `{ id: is.Number, tags: is.ArrayOf(is.String) }` this comes to:
 *
 *     v0 = x.id; if (typeof v0 !== "number") break attempt;
 *     v1 = x.tags; if ((v1 = copyOfTags(v1)) === REFUSED) break attempt;
 *     x = { id: v0, tags: v1 };
 */
export function objectCode(scope: Scope, node: ObjectNode, x: string): string {
  if (node.entries) return recordCode(scope, node.entries, x);
  const fields = node.fields.map((field) => ({
    ...field,
    v: scope.newName(),
    mayBeAbsent: mayGiveAbsent(scope, field.slot),
  }));
  return [
    ordinaryCode(scope, x),
    declare(fields),
    ...fields.map((field) => fieldCode(scope, field, x)),
    ...node.closed.map((form) => closedCode(scope, form, x)),
    copyCode(scope, fields, x),
  ].join("\n");
}

/** Whether the key of a slot is often left out. A conversion or a user's guard may leave out others. */
function isOptional(scope: Scope, slot: Slot): boolean {
  if (scope.survey.isStraight(slot)) return mayGiveAbsent(scope, slot);
  const { fallback, takesUndefined, takesAbsence } = slot.missing();
  return !fallback && (takesUndefined || takesAbsence);
}

/** The reader fetches all fields first, as it can give up until it has called another reader. */
export function objectReaderCode(scope: ReaderScope, node: ObjectNode): string {
  const { constant: c } = scope, absent = c(ABSENT);
  const fields = node.fields.map((field) => ({
    ...field,
    v: scope.newName(),
    mayBeAbsent: isOptional(scope, field.slot),
  }));
  const fetching = [
    ordinaryCode(scope, "x"),
    ...fields.map(({ key, v }) =>
      `if ((${v} = x[${c(key)}]) === undefined && !(${
        c(key)
      } in x)) ${v} = ${absent};`
    ),
    ...node.closed.map((form) => closedCode(scope, form, "x")),
  ];
  const reading = fields.map(({ slot, v, mayBeAbsent }, i) => {
    const ofMarker = `if (${v} === ${absent}) { ${
      mayBeAbsent ? "" : "hasGaps = true;"
    } }
else if (walk.isFull(refusal = ${c(addField)}(refusal, x, ${
      c(node.fields[i])
    }, walk))) break read;`;
    return readCode(scope, slot, v, ofMarker);
  });
  const gaps = fields.filter(({ mayBeAbsent }) => !mayBeAbsent).map((
    { key, v },
  ) => `if (${v} === ${absent}) delete copy[${c(key)}];`);
  return `${declare(fields)}
let copy, refusal, hasGaps = false;
${attempting(fetching.join("\n"), scope.handOver())}
read: {\n${reading.join("\n")}\n}
${copyCode(scope, fields, "copy")}
if (refusal) { refusal.copy = copy; return walk.refuse(refusal); }
if (hasGaps) {\n${gaps.join("\n")}\n}
if (walk.isWeighing) ${c(countDrops)}(x, ${c(node)}, walk);
return copy;`;
}
