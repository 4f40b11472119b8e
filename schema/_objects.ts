import { mappedSourceOf, maps, sourceOf } from "../_core/guard/conversion.ts";
import { delegatesOf } from "../_core/guard/delegates.ts";
import type { ObjectForm, RecordForm } from "../_core/guard/form.ts";
import { inMask } from "../_core/guard/mask.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import { passesOnTrust } from "../_core/guard/trust.ts";
import { canHaveFields } from "../_core/reflect/objects.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { fallbackOf, hasDefault } from "../as/_fallback.ts";
import { mayBeAbsent } from "../as/_optionality.ts";
import { asUnoptional } from "../as/optional.ts";
import { TagFinder } from "../is/logic/_tags.ts";
import { isPropertyKey } from "../is/value/presence.ts";
import { lowerUnsent } from "../parse/lower/_unsent.ts";
import { enumOf, type Schema } from "./_keywords.ts";
import { stepTo } from "./_place.ts";
import type { Writing } from "./_writing.ts";

/** Whether `guard` takes `x`, which for an `as.Mapped` its source tells. */
function takesSent(guard: AnyGuard, x: unknown): boolean {
  if (!maps(guard)) return passesOnTrust(guard, x);
  const source = sourceOf(guard);
  return (source ? [source] : delegatesOf(formOf(guard))).some((each) =>
    takesSent(each, x)
  );
}

/** Whether `field` takes an absent key, which a guard reads as `undefined`, or as what every object inherits. */
function takesAbsent(field: AnyGuard, key: string, w: Writing): boolean {
  const absent = ({} as Schema)[key], { form, parseOnly } = partOf(field);
  if (absent === undefined && mayBeAbsent(field)) return true;
  if (!maps(field)) {
    return !(w.isInput && sourceOf(field)) && passesOnTrust(field, absent);
  }
  // Unless there is a result guard, only its source can tell.
  const source = mappedSourceOf(field);
  if (source && (w.isInput || parseOnly)) {
    return !isRequired(source, key, { ...w, isInput: true });
  }
  const delegates = delegatesOf(form),
    takes = (each: AnyGuard): boolean => takesAbsent(each, key, w);
  if (!delegates.length) return !parseOnly && passesOnTrust(field, absent);
  return form.is === "union" ? delegates.some(takes) : delegates.every(takes);
}

function isRequired(field: AnyGuard, key: string, w: Writing): boolean {
  if (w.isInput && fallbackOf(field)) return false;
  if (takesAbsent(field, key, w)) return false;
  const source = w.isInput && sourceOf(field);
  if (source) return isRequired(source, key, w);
  const form = formOf(field);
  if (w.isInput && form.is === "lazy") return isRequired(form.target(), key, w);
  const unsent = w.from === "form" ? lowerUnsent(field).make?.() : undefined;
  if (unsent === undefined) return true;
  // A group may be left out if each of its fields may.
  if (form.is === "object") {
    return Object.entries(form.fields).some(([key, field]) =>
      isRequired(field, key, w)
    );
  }
  return canHaveFields(unsent) || !takesSent(field, unsent);
}

/** Whether `field` is one of `is.PatchOf` that may be left out, or set to `null`. */
function isNullableInPatch(field: AnyGuard): boolean {
  const guard = asUnoptional(field);
  return guard !== field && partOf(guard).marks?.fallback === null &&
    takesSent(sourceOf(guard) ?? guard, null);
}

function withRequired(schema: Schema, required: string[]): Schema {
  return required.length ? { ...schema, required } : schema;
}

export function objectSchema(
  { fields, strict }: ObjectForm,
  w: Writing,
): Schema {
  function write(): Schema {
    const keys = Object.keys(fields);
    const wiped = w.isPortable &&
      keys.find((key) => isNullableInPatch(fields[key]!));
    if (typeof wiped === "string") {
      w.refuse(
        stepTo(wiped),
        'is nullable in is.PatchOf, and in the "llm" profile a model writes null for "unchanged"; leave it out, or clear it by a key of its own',
      );
    }
    const properties = Object.fromEntries(
      keys.map((key) => [key, w.convert(fields[key]!, stepTo(key))]),
    );
    const required = keys.filter((key) => isRequired(fields[key]!, key, w));
    const schema = withRequired({ type: "object", properties }, required);
    return strict ? { ...schema, additionalProperties: false } : schema;
  }
  return Object.getOwnPropertySymbols(fields).length
    ? w.inexact(write)
    : write();
}

function mayAcceptNumbers(guard: AnyGuard): boolean {
  const form = formOf(guard);
  switch (form.is) {
    case "any":
    case "not":
    case "number":
      return true;
    case "type":
      return form.type === "number";
    case "literal":
      return form.values.some((value) => typeof value === "number");
    case "opaque":
      return form.bases?.some(mayAcceptNumbers) ?? true;
    case "intersection":
      return form.members.every(mayAcceptNumbers);
    default:
      return delegatesOf(form).some(mayAcceptNumbers);
  }
}

/** Whether the guard may refuse a key as text, yet take the number that it spells. */
function takesNumbers(key: AnyGuard): boolean {
  const form = formOf(key), delegates = delegatesOf(form);
  if (form.is === "any" || !mayAcceptNumbers(key)) return false;
  if (form.is === "not") {
    return namesOf(form.inner)?.some((name) => `${+name}` === name) ?? true;
  }
  return !delegates.length || delegates.some(takesNumbers);
}

/** The keys of JSON that a key guard takes, if they are finitely many. */
function namesOf(key: AnyGuard): string[] | undefined {
  const literals = new TagFinder().literalsOf(key);
  if (!literals) return undefined;
  const names = [...literals].filter((name) =>
    typeof name === "string" || typeof name === "number"
  );
  return [...new Set(names.filter(key).map(String))];
}

/** The guard of the keys that are sent for `key`. */
function sentKeyOf(key: AnyGuard): AnyGuard {
  const source = sourceOf(key);
  return source && maps(source) ? sentKeyOf(source) : source ?? key;
}

export function recordSchema(
  { key: keyGuard, value, required, except }: RecordForm,
  w: Writing,
): Schema {
  const key = keyGuard && w.isInput ? sentKeyOf(keyGuard) : keyGuard;
  const each = (): Schema => w.convert(value, "[*]");
  const skipped = [...except ?? []].filter((name) => typeof name === "string");
  const open = (): Schema => ({
    type: "object",
    ...except && {
      properties: Object.fromEntries(skipped.map((name) => [name, {}])),
    },
    additionalProperties: each(),
  });
  if (!key || inMask("", partOf(key).mask) || key === isPropertyKey) {
    return open();
  }

  const names = namesOf(key);
  if (!names) {
    if (w.target === "openapi-3.0" || takesNumbers(key)) return w.inexact(open);
    return { type: "object", propertyNames: w.convert(key, "[*]"), ...open() };
  }
  if (w.target !== "openapi-3.0" && !w.isPortable && !required.length) {
    return {
      type: "object",
      propertyNames: enumOf(names, w.target),
      ...open(),
    };
  }
  const properties = Object.fromEntries(
    names.map((name) => [name, except?.has(name) ? {} : each()]),
  );
  const isNeeded = required.length && !(w.isInput && hasDefault(value));
  return {
    ...withRequired({ type: "object", properties }, isNeeded ? names : []),
    additionalProperties: false,
  };
}
