import { isNoObject, type Program } from "../_core/code/program.ts";
import { isExact } from "../_core/guard/exact.ts";
import type {
  ArrayForm,
  ObjectForm,
  RecordForm,
  TupleForm,
} from "../_core/guard/form.ts";
import { formOf } from "../_core/guard/part.ts";
import { hasOnlyKeys, recordKeys } from "../_core/reflect/keys.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { itemOf, lengthsOf } from "../is/list/_tuple_parts.ts";
import { isRecord } from "../is/object/record.ts";

/** What the body of a container's function is written with. */
export interface BodyWriter {
  program: Program;
  /** Statements that return false unless `guard` accepts the variable `v`. */
  require(guard: AnyGuard, v: string): string;
  /** The same for an expression that calls a user's code, whose exceptions must get out. */
  requireCall(expression: string): string;
  /** Statements that run `statements`, on `x`, in a function of their own. */
  apart(statements: string): string;
}

/** Up to this many keys, comparing with each beats looking one up. */
const MAX_COMPARED = 12;

/** Engines optimise a huge function late or never, so a wider object is checked in parts. */
const MAX_FIELDS = 128;

function fieldStep(w: BodyWriter, guard: AnyGuard, key: PropertyKey): string {
  const name = w.program.constant(key), form = formOf(guard);
  const test = w.require(guard, "v");

  return `v = x[${name}]; ${
    isExact(form) ? `if (v !== undefined || ${name} in x) { ${test} }` : test
  }`;
}

function noOtherKeys({ program }: BodyWriter, form: ObjectForm): string {
  const exactly = `if (!${program.constant(hasOnlyKeys)}(${
    program.constant(form)
  }, x, run)) return false;`;
  if (form.listKeys) return exactly;
  const keys = Object.keys(form.fields);
  const isDeclared = keys.length <= MAX_COMPARED
    ? keys.map((key) => `key === ${program.constant(key)}`).join(" || ") ||
      "false"
    : `key === ${program.constant(keys)}[i++] || ${
      program.constant(new Set(keys))
    }.has(key)`;
  // `for...in` makes no list, but it sees inherited keys too, so it can only say yes.
  return `strict: { quick: if (!run?.listKeys?.kept) try { let i = 0; for (const key in x) if (!(${isDeclared})) break quick; break strict; } catch {}\n${exactly} }`;
}

export function objectSteps(w: BodyWriter, form: ObjectForm): string {
  const { fields, strict } = form;
  const steps = form.keys.map((key) => fieldStep(w, fields[key]!, key));
  const parts: string[] = [];
  for (let i = 0; i < steps.length; i += MAX_FIELDS) {
    parts.push(steps.slice(i, i + MAX_FIELDS).join("\n"));
  }
  return [
    `if (${isNoObject("x")} || Array.isArray(x)) return false;`,
    ...parts.length > 1 ? parts.map(w.apart) : parts,
    strict ? noOtherKeys(w, form) : "",
  ].join("\n");
}

function lengthSteps(min: number, max: number): string {
  return [
    "if (!Array.isArray(x)) return false; const length = x.length;",
    min ? `if (length < ${min}) return false;` : "",
    max < Infinity ? `if (length > ${max}) return false;` : "",
  ].join("\n");
}

export function arraySteps(
  w: BodyWriter,
  { item, min, max, uniqueBy }: ArrayForm,
): string {
  if (!item) return lengthSteps(min, max);
  const isNew = uniqueBy &&
    w.requireCall(`seen.add(${w.program.constant(uniqueBy)}(v)).size > i`);
  return `${lengthSteps(min, max)}
${uniqueBy ? "const seen = new Set();" : ""}
for (let i = 0; i < length; i++) { v = x[i]; ${w.require(item, "v")} ${
    isNew ?? ""
  } }`;
}

export function tupleSteps(w: BodyWriter, tuple: TupleForm): string {
  const { head, required, rest, tail } = tuple, { min, max } = lengthsOf(tuple);
  const item = rest && itemOf(rest), end = `length - ${tail.length}`;
  const read = (guard: AnyGuard, index: string): string =>
    `v = x[${index}]; ${w.require(guard, "v")}`;
  const middle = item
    ? `for (let i = ${head.length}; i < ${end}; i++) { ${read(item, "i")} }`
    : rest &&
      `v = Array.prototype.slice.call(x, ${head.length}, ${end}); ${
        w.require(rest, "v")
      }`;
  return [
    lengthSteps(min, max),
    ...head.map((guard, i) =>
      i < required
        ? read(guard, `${i}`)
        : `if (length > ${i}) { ${read(guard, `${i}`)} }`
    ),
    middle ?? "",
    ...tail.map((guard, i) => read(guard, `length - ${tail.length - i}`)),
  ].join("\n");
}

/** `keyStep` returns false unless the variable `key` passes. */
export function recordSteps(
  w: BodyWriter,
  { base, value, required, except }: RecordForm,
  keyStep: string,
): string {
  const isBase = base === isRecord
    ? `if (typeof x !== "object" || x === null || Array.isArray(x)) return false;`
    : w.require(base, "x");
  const skip = except
    ? `if (${w.program.constant(except)}.has(key)) continue;`
    : "";
  return `${isBase}
const keys = ${w.program.constant(recordKeys)}(x, run?.listKeys);
for (let i = 0; i < keys.length; i++) { const key = keys[i], item = x[key]; ${keyStep} ${skip} v = item; ${
    w.require(value, "v")
  } }
${
    required.length
      ? `if (keys.length < ${required.length}) return false;`
      : ""
  }`;
}
