import { classTagOf, hasEntries } from "../../_core/reflect/class_tag.ts";
import { canHaveFields, hasClass } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import { hasKeys, type Names } from "./_declared.ts";
import { type Entry, flat, hasParts, nested } from "./_nest.ts";

/** Header names have no case, so each is spelled as the guard declares it. */
function asDeclared(entries: Entry[], { byLowerCase }: Names): Entry[] {
  const spelled: Entry[] = [];
  for (const [sent, value] of entries) {
    for (const name of byLowerCase.get(sent.toLowerCase()) ?? [sent]) {
      spelled.push([name, value]);
    }
  }
  return spelled;
}

function entriesOf(x: object, kind: unknown): Entry[] {
  if (!hasEntries(kind)) return Object.entries(x);
  const entries: Entry[] = [];
  for (const entry of x as Iterable<Entry>) entries.push(entry);
  return entries;
}

/** One of those, or a record of the same names, as the object that the guard declares. */
export function recordOf(x: unknown, names: Names): unknown {
  const kind = classTagOf(x);
  const sent = attempt((x) => entriesOf(x, kind), x as object);
  if (!sent) return x;
  const isHeaders = names.ignoresCase || kind === "Headers";
  const entries = isHeaders ? asDeclared(sent, names) : sent;
  const isNested = names.mayNest &&
    entries.some(([name]) => hasParts(name, names));
  return isNested ? nested(entries, names) : flat(entries);
}

/** Whether `x` is a record whose names may not be the keys of its copy. It throws on a value that it cannot read. */
function hasNamesToRead(x: object, names: Names): boolean {
  if (hasClass(x)) return false;
  if (!names.mayNest) return true;
  for (const name in x) if (hasParts(name, names)) return true;
  return false;
}

/** The whole input, with the source's names read if a server has put them in a record. */
export function withNamesRead(x: unknown, names: Names): unknown {
  const isToRead = canHaveFields(x) &&
    attempt((x) => hasNamesToRead(x, names), x);
  return isToRead && names.forms.some(hasKeys) ? recordOf(x, names) : x;
}
