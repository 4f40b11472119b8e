import type { Context, KeyLister } from "../guard/description.ts";
import type { ObjectForm } from "../guard/form.ts";
import { unreadable } from "./unreadable.ts";

/** The keys of `x` that a strict guard looks at; `false` if they cannot be listed. */
export function keysAgainst(
  form: ObjectForm,
  x: object,
  context?: Context,
): (string | symbol)[] | false {
  try {
    return (form.listKeys ?? context?.listKeys ?? Object.keys)(x);
  } catch {
    return unreadable();
  }
}

/** Whether `x` has no key that a strict guard refuses. */
export function hasOnlyKeys(
  form: ObjectForm,
  x: object,
  context?: Context,
): boolean {
  const keys = keysAgainst(form, x, context);
  return keys && keys.every((key) => Object.hasOwn(form.fields, key));
}

/** The keys that a record's guard checks: own enumerable strings, and own symbols. */
export function recordKeys(
  x: object,
  listKeys: KeyLister = Object.keys,
): (string | symbol)[] {
  const keys = listKeys(x), symbols = Object.getOwnPropertySymbols(x);
  return symbols.length ? [...keys, ...symbols] : keys;
}

/** Whether `key` is how some number is spelled as a key. */
export function isNumericName(key: PropertyKey): boolean {
  return typeof key === "string" && `${+key}` === key;
}

/** Whether `test` takes a record's key, as it is or as the number that it spells. */
export function takesKey(
  test: (key: unknown) => boolean,
  key: PropertyKey,
): boolean {
  return test(key) || isNumericName(key) && test(Number(key));
}

/** Fewer keys than this are quicker to list again than to keep. */
const MIN_KEPT = 128;

interface KeepingLister extends KeyLister {
  /** The wide objects so far. Until there is one, generated code lists keys its own, quicker way. */
  kept?: Map<object, string[]>;
}

/** Makes a lister that lists no wide object twice. */
export function newKeyLister(): KeyLister {
  const list: KeepingLister = (x) => {
    const keys = list.kept?.get(x) ?? Object.keys(x);
    if (keys.length >= MIN_KEPT) (list.kept ??= new Map()).set(x, keys);
    return keys;
  };
  return list;
}

/** The lister for the members of a union: that of a union around it, or a new one. */
export function sharedKeyLister(context: Context | undefined): KeyLister {
  const outer = context?.listKeys;
  return outer && outer !== Object.keys ? outer : newKeyLister();
}
