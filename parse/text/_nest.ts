// Makes objects and lists of the names that a form gives its fields, such as `a[0].b`.
import type { Form } from "../../_core/guard/form.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import {
  formsSentTo,
  guardsAtKey,
  hasKeys,
  itemGuardsIn,
  namesIn,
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
function partsOf(name: string): RegExpExecArray[] {
  const parts = /^[^.[]/.test(name) ? [...name.matchAll(PART)] : [];
  return parts.map(([text]) => text).join("") === name ? parts : [];
}

/** The steps that `name` stands for. From where the guard declares no more, it is one key of the object reached. */
function stepsOf(name: string, root: Form[]): Step[] {
  const steps: Step[] = [];
  let forms = root, depth = 0, undeclared = name;
  for (const part of partsOf(name)) {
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
  if (!items) return all.length > 1 ? all.flat() : all[0];
  const list = all.flat();
  const inOrder = [...items.values()].sort((a, b) => a.order - b.order);
  for (const { order, isFixed, whole } of inOrder) {
    while (isFixed && list.length < order) list.push(undefined);
    list.push(whole);
  }
  return list;
}

/** Makes a record of `entries`. With the `root` forms of a guard, it follows their names where those declare them. */
export function nested(entries: Entry[], root?: Form[]): unknown {
  const literal = new Set(root?.flatMap(namesIn));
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
    const steps = root && !literal.has(name)
      ? stepsOf(name, root)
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
