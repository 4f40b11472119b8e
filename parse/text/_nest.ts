// Makes objects and lists of the names that a form gives its fields, such as `a[0].b`.
import type { Form } from "../../_core/guard/form.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { setOwn } from "../../_core/reflect/copy.ts";
import type { Bag } from "../../_core/plan/parts.ts";
import {
  formsSentTo,
  guardsAtKey,
  hasKeys,
  itemGuardsIn,
  type Names,
} from "./_declared.ts";

export type Entry = [name: string, value: unknown];

/** One step from a value to a part of it. An item's key is its index, or `""` for the next. */
interface Step {
  key: string;
  isItem?: boolean;
  /** Whether its index is one of a tuple, and so is its place whatever was sent before. */
  isFixed?: boolean;
}

/** All that was sent for one value. */
interface Branch {
  values: unknown[];
  fields?: Map<string, Branch>;
  items?: Map<string | symbol, Branch>;
  /** Its place among the items of a list. */
  order: number;
  isFixed?: boolean | undefined;
  whole?: unknown;
}

const PART = /(?:^|\.)([^.[]+)|\[([^\]]*)]/gy;

/** The parts of a name, or none if it is not made of parts alone. */
function segmentsOf(name: string): RegExpExecArray[] {
  const parts = /^[^.[]/.test(name) ? [...name.matchAll(PART)] : [];
  return parts.map(([text]) => text).join("") === name ? parts : [];
}

/** The steps that `name` stands for. From where the guard declares no more, it is one key of the object reached. */
function stepsOf(name: string, root: Form[]): Step[] {
  const steps: Step[] = [];
  let forms = root, depth = 0, undeclared = name;
  for (const part of segmentsOf(name)) {
    const key = part[1] ?? part[2]!;
    const items = steps.length && /^\d*$/.test(key)
      ? forms.flatMap(itemGuardsIn)
      : [];
    const isItem = items.length > 0;
    if (key && !isItem && forms.some(hasKeys)) {
      depth = steps.length;
      undeclared = key + name.slice(part.index + part[0].length);
    }
    const guards = isItem || !key
      ? items
      : forms.flatMap((form) => guardsAtKey(form, key));
    if (!guards.length) return [...steps.slice(0, depth), { key: undeclared }];
    const isFixed = isItem && key !== "" &&
      forms.some((form) => form.is === "tuple" && +key < form.head.length);
    steps.push({ key, isItem, isFixed });
    forms = formsSentTo(guards);
  }
  return steps.length ? steps : [{ key: name }];
}

/** `values`, with the items of any list among them in its place. To call `flat` takes long even where there is none. */
function flattened(values: unknown[]): unknown[] {
  return values.some(Array.isArray) ? values.flat() : values;
}

/** The value of a branch whose parts have theirs. What was sent in several ways is a list, as a repeated key is. */
function wholeOf({ values, fields, items }: Branch): unknown {
  const objects = fields
    ? [
      Object.fromEntries(
        Array.from(fields, ([key, { whole }]) => [key, whole]),
      ),
    ]
    : [];
  const all = [...values, ...objects];
  if (!items) return all.length > 1 ? flattened(all) : all[0];
  const list = flattened(all);
  const inOrder = [...items.values()].sort((a, b) => a.order - b.order);
  for (const { order, isFixed, whole } of inOrder) {
    while (isFixed && list.length < order) list.push(undefined);
    list.push(whole);
  }
  return list;
}

/** Whether `name` may stand for several steps. */
export function hasParts(name: string, { declared }: Names): boolean {
  return !declared.has(name) && (name.includes("[") || name.includes("."));
}

/** Makes a record of `entries`, in which a repeated name has a list. */
export function flat(entries: Entry[]): unknown {
  const record: Bag = {};
  let lists: Map<string, unknown[]> | undefined;
  for (const [name, value] of entries) {
    if (!(name in record)) record[name] = value;
    else if (!Object.hasOwn(record, name)) setOwn(record, name, value);
    else obtain(lists ??= new Map(), name, () => [record[name]]).push(value);
  }
  for (const [name, list] of lists ?? []) record[name] = flattened(list);
  return record;
}

/** Makes such a record, and follows the names where the guard declares them. */
export function nested(entries: Entry[], names: Names): unknown {
  // Each comes after the one that holds it. A name may be too deep for recursion.
  const branches: Branch[] = [{ values: [], fields: new Map(), order: 0 }];
  function enter(outer: Branch, { key, isItem, isFixed }: Step): Branch {
    function make(): Branch {
      branches.push({ values: [], order: key ? +key : Infinity, isFixed });
      return branches.at(-1)!;
    }
    return isItem
      ? obtain(outer.items ??= new Map(), key || Symbol(), make)
      : obtain(outer.fields ??= new Map(), key, make);
  }
  for (const [name, value] of entries) {
    const steps = hasParts(name, names)
      ? stepsOf(name, names.forms)
      : [{ key: name }];
    // A server gathers the values of a repeated name, of which each is a next item.
    const isGathered = Array.isArray(value) &&
      steps.some(({ key, isItem }) => isItem && !key);
    for (const each of isGathered ? Object.values(value) : [value]) {
      steps.reduce(enter, branches[0]!).values.push(each);
    }
  }
  for (const branch of branches.reverse()) branch.whole = wholeOf(branch);
  return branches.at(-1)!.whole;
}
