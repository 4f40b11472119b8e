import { receivedOf } from "../../_core/explain/received.ts";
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

/** Whether a value of this kind, as `receivedOf` gives it, is a query, a form or headers. */
export function hasEntries(kind: string): boolean {
  return kind === "FormData" || kind === "URLSearchParams" ||
    kind === "Headers";
}

function entriesOf(x: object, kind: string): Entry[] {
  if (!hasEntries(kind)) return Object.entries(x);
  const entries: Entry[] = [];
  for (const entry of x as Iterable<Entry>) entries.push(entry);
  return entries;
}

/** One of those, or a record of the same names, as the object that the guard declares. */
export function recordOf(x: unknown, names: Names): unknown {
  const kind = receivedOf(x);
  const sent = attempt((x) => entriesOf(x, kind), x as object);
  if (!sent) return x;
  const isHeaders = names.ignoresCase || kind === "Headers";
  const entries = isHeaders ? asDeclared(sent, names) : sent;
  const isNested = names.mayNest &&
    entries.some(([name]) => hasParts(name, names));
  return isNested ? nested(entries, names) : flat(entries);
}

/** Whether a form's record has no name to follow, so that it can be read as it is. */
function isAsDeclared(x: object, names: Names): boolean {
  return names.mayNest &&
    attempt((x) => !Object.keys(x).some((name) => hasParts(name, names)), x);
}

/** The whole input, with the source's names read if a server has put them in a record. */
export function withNamesRead(x: unknown, names: Names): unknown {
  const isRecord = canHaveFields(x) && attempt((x) => !hasClass(x), x);
  return isRecord && names.forms.some(hasKeys) && !isAsDeclared(x, names)
    ? recordOf(x, names)
    : x;
}
