import type { ObjectForm } from "../../_core/guard/form.ts";
import { countDrops } from "../../_core/plan/drops.ts";
import type { Entries, Field, ObjectNode } from "../../_core/plan/plan.ts";
import { ABSENT, REFUSED } from "../../_core/plan/reader.ts";
import { hasOnlyKeys } from "../../_core/reflect/keys.ts";
import { leafTest } from "./_leaf.ts";
import {
  attempting,
  isObjectCode,
  type ReaderScope,
  type Scope,
} from "./_scope.ts";
import { mayGiveAbsent, slotCall, slotCode } from "./_slot.ts";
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

/** Fetches a field of `x` into its variable, and finishes it if it `isStraight`. */
function fieldCode(
  scope: Scope,
  { key, slot, v }: Held,
  x: string,
  isStraight: boolean,
): string {
  const name = scope.constant(key), isAbsent = `!(${name} in ${x})`;
  const code = isStraight
    ? slotCode(scope, slot, v, isAbsent)
    : `if (${v} === undefined && ${isAbsent}) ${v} = ${
      scope.constant(ABSENT)
    };`;
  return `${v} = ${x}[${name}];\n${code}`;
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
    ...fields.map((field) => fieldCode(scope, field, x, true)),
    ...node.closed.map((form) => closedCode(scope, form, x)),
    copyCode(scope, fields, x),
  ].join("\n");
}

/** The reader finishes the straight fields first, as it can give up until it has called another reader. */
export function objectReaderCode(scope: ReaderScope, node: ObjectNode): string {
  const { constant: c, survey } = scope;
  const fields = node.fields.map((field) => {
    const { slot } = field, isStraight = survey.isStraight(slot);
    const { fallback, takesUndefined, takesAbsence } = slot.missing();
    const mayBeAbsent = isStraight
      ? mayGiveAbsent(scope, slot)
      : !fallback && (takesUndefined || takesAbsence);
    return { ...field, v: scope.newName(), isStraight, mayBeAbsent };
  });
  const fetching = [
    ordinaryCode(scope, "x"),
    ...fields.map((field) => fieldCode(scope, field, "x", field.isStraight)),
    ...node.closed.map((form) => closedCode(scope, form, "x")),
  ];
  const reading = fields.flatMap(({ slot, v, isStraight, mayBeAbsent }, i) => {
    if (isStraight) return [];
    const isUnexpected = mayBeAbsent ? "" : ` || ${v} === ${c(ABSENT)}`;
    return `${v} = ${slotCall(scope, slot, v)};
if (${v} === ${c(REFUSED)}${isUnexpected}) { count = ${i + 1}; break read; }`;
  });
  const counting = `if (walk.isWeighing) ${c(countDrops)}(x, ${
    c(node)
  }, walk);`;
  return `${declare(fields)}
let count;
${attempting(fetching.join("\n"), scope.handOver())}
read: {
${reading.join("\n")}
${scope.readers.isCareful ? counting : ""}
${copyCode(scope, fields, "x")}
return x;
}
${scope.handOver(`[${fields.map(({ v }) => v).join(", ")}].slice(0, count)`)}`;
}
