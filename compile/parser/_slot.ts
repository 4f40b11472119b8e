import { inMask } from "../../_core/guard/mask.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { Node } from "../../_core/plan/plan.ts";
import { ABSENT, isMarker, readIn, REFUSED } from "../../_core/plan/reader.ts";
import type { Slot, TextRule } from "../../_core/plan/slot.ts";
import { copierOf } from "../../_core/reflect/copy.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { isBlank, withLineFeeds } from "../../_core/plan/white_space.ts";
import { leafTest } from "./_leaf.ts";
import {
  attempting,
  isMarkerCode,
  isObjectCode,
  type ReaderScope,
  type Scope,
} from "./_scope.ts";

/** Sets `v` to what the slot makes of the value `x`, which is worked out now. */
function sampledCode(scope: Scope, slot: Slot, x: unknown, v: string): string {
  const value = scope.sample(slot, x);
  if (value === REFUSED) return scope.giveUp;
  if (isObjectLike(value)) {
    return `${v} = ${scope.constant(copierOf(value))}();`;
  }
  return `${v} = ${Object.is(value, -0) ? "-0" : scope.constant(value)};`;
}

/** Whether straight code may leave `ABSENT` in the variable of a slot. */
export function mayGiveAbsent(scope: Scope, slot: Slot): boolean {
  const spellings = [
    ABSENT,
    slot.text && "",
    slot.nullIsAbsent ? null : undefined,
  ];
  return spellings.some((x) => scope.sample(slot, x) === ABSENT);
}

/** Most choices have no line break, and so refuse a text with one however that is spelled. */
function mayHoldLineBreak({ node }: Slot): boolean {
  const form = node.kind === "leaf" ? formOf(node.guard) : undefined;
  return form?.is !== "literal" ||
    form.values.some((value) =>
      typeof value === "string" && value.includes("\n")
    );
}

/** Turns the string in `v`, which is not empty, into the value that it most often stands for. */
function convertCode(
  scope: Scope,
  slot: Slot,
  rule: TextRule,
  v: string,
): string {
  const { triesAsIs, converters, listOf, blank } = rule;
  const { constant: c, giveUp } = scope;
  const fix = rule.fixesLineBreaks && mayHoldLineBreak(slot)
    ? `${v} = ${c(withLineFeeds)}(${v});`
    : "";
  const notBlank = `if (${c(isBlank)}(${v})) ${giveUp}`;
  const convert = converters.length === 1
    ? `if ((${v} = ${c(converters[0])}(${v})) === undefined) ${giveUp}`
    : giveUp;
  if (!triesAsIs) {
    return listOf && !converters.length
      ? `${fix} ${notBlank} ${v} = ${c(listOf)}(${v});`
      : convert;
  }
  if (blank.isNeverValue || blank.asksFinished) return `${fix} ${notBlank}`;
  return converters.length && slot.node.kind === "leaf"
    ? `${fix} if (!${leafTest(scope, slot.node.guard, v)}) { ${convert} }`
    : fix;
}

/** Reads `v` as a source of text has spelled it. */
function textCode(scope: Scope, slot: Slot, rule: TextRule, v: string): string {
  const { kind } = slot.node, { spelled } = scope.readers.ofSlot(slot);
  // The code for a container gives up on any other object by itself.
  const ofObject = kind === "object" || kind === "list"
    ? ""
    : `else if (${isObjectCode(v)} && ${
      scope.constant(spelled)
    }(${v})) ${scope.giveUp}`;
  return `if (typeof ${v} === "string" && ${v}.length === 0) { ${
    sampledCode(scope, slot, "", v)
  } } else {
if (typeof ${v} === "string") { ${
    convertCode(scope, slot, rule, v)
  } } ${ofObject}
${scope.straight(slot.node, v)}
}`;
}

/** Straight code for a slot whose value is not `undefined`. */
export function presentCode(scope: Scope, slot: Slot, v: string): string {
  const { node, mask, text } = slot;
  const code = text && !text().passesOn
    ? textCode(scope, slot, text(), v)
    : scope.straight(node, v);
  // The code for these keeps what the mask would.
  return !mask || node.kind === "leaf" || node.kind === "union"
    ? code
    : `if (!${scope.constant(inMask)}(${v}, ${mask})) {\n${code}\n}`;
}

/** Sets `v`, which is `undefined`, to what the slot makes of that. `isAbsent` tells an absent key from it. */
export function missingCode(
  scope: Scope,
  slot: Slot,
  v: string,
  isAbsent?: string,
): string {
  const ofUndefined = sampledCode(scope, slot, undefined, v);
  const ofAbsent = isAbsent && sampledCode(scope, slot, ABSENT, v);
  return !ofAbsent || ofAbsent === ofUndefined
    ? ofUndefined
    : `if (${isAbsent}) { ${ofAbsent} } else { ${ofUndefined} }`;
}

/** Straight code for any value in a slot. It may leave `ABSENT` in `v`. */
export function slotCode(
  scope: Scope,
  slot: Slot,
  v: string,
  isAbsent?: string,
): string {
  const ofNull = slot.nullIsAbsent
    ? `if (${v} === null) { ${sampledCode(scope, slot, null, v)} } else `
    : "";
  return `if (${v} === undefined) { ${missingCode(scope, slot, v, isAbsent)} }
else ${ofNull}{\n${presentCode(scope, slot, v)}\n}`;
}

/** Turns `ABSENT` in `v` into `undefined`, for a place that has no key to leave out. */
export function notAbsentCode(scope: Scope, slot: Slot, v: string): string {
  return mayGiveAbsent(scope, slot)
    ? `if (${v} === ${scope.constant(ABSENT)}) ${v} = undefined;`
    : "";
}

/** Whether a node has a reader that reads on past a fault, so that no good part is read twice. */
export function readsOn(node: Node): boolean {
  return node.kind === "object" && !node.entries ||
    node.kind === "list" && !!node.item || node.kind === "union";
}

/** Has `v`, which may be `ABSENT`, read in a slot. It runs `ofMarker` if that gives `ABSENT` or `REFUSED`. */
export function readCode(
  scope: ReaderScope,
  slot: Slot,
  v: string,
  ofMarker: string,
): string {
  const { constant: c } = scope, isAbsent = isMarkerCode(scope, v, ABSENT);
  const general = `${c(readIn)}(${c(scope.readers.ofSlot(slot))}, ${v}, walk)`;
  const isKept = slot.mask ? `${c(inMask)}(${v}, ${slot.mask}) ? ${v} : ` : "";
  const direct = `${isKept}${scope.readerOf(slot.node)}(${v}, walk)`;
  const call = slot.text || slot.nullIsAbsent || slot.mayBeEmptied
    ? general
    : `${v} === undefined || ${isAbsent} ? ${general} : ${direct}`;
  const reading = `${v} = ${call};`;
  const isInline = scope.survey.isStraight(slot) && !readsOn(slot.node);
  const straight = isInline && `let value = ${isAbsent} ? undefined : ${v};
${slotCode(scope, slot, "value", isAbsent)}
${v} = value;`;
  return `${straight ? attempting(straight, reading) : reading}
if (typeof ${v} === "symbol" && ${c(isMarker)}(${v})) { ${ofMarker} }`;
}
