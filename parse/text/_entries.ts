import { receivedOf } from "../../_core/explain/received.ts";
import type { Form } from "../../_core/guard/form.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { canHaveFields, hasClass } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import type { Source } from "../_plan.ts";
import { formsSentTo, hasKeys, namesIn } from "./_declared.ts";
import { type Entry, nested } from "./_nest.ts";

/** Header names have no case, so each is spelled as `forms` declare it. */
function asDeclared(entries: Entry[], forms: Form[]): Entry[] {
  const names = new Map<string, Set<string>>();
  for (const name of forms.flatMap(namesIn)) {
    if (typeof name !== "string") continue;
    obtain(names, name.toLowerCase(), () => new Set()).add(name);
  }
  return entries.flatMap(([sent, value]) =>
    Array.from(
      names.get(sent.toLowerCase()) ?? [sent],
      (name): Entry => [name, value],
    )
  );
}

/** Whether `x` is a query, a form or headers. */
export function hasEntries(x: unknown): boolean {
  return /^(URLSearchParams|FormData|Headers)$/.test(receivedOf(x));
}

/** One of those, or a record of the same names, as the object that `forms` declare. */
export function recordOf(x: unknown, forms: Form[], from: Source): unknown {
  const entries = attempt(
    (x) => hasEntries(x) ? [...x as Iterable<Entry>] : Object.entries(x),
    x as object,
  );
  if (!entries) return x;
  const isHeaders = from === "headers" || receivedOf(x) === "Headers";
  return nested(
    isHeaders ? asDeclared(entries, forms) : entries,
    from === "form" ? forms : undefined,
  );
}

/** The whole input, with the source's names read if a server has put them in a record. */
export function withSourceNames(
  x: unknown,
  guard: AnyGuard,
  from: Source,
): unknown {
  const isRecord = (from === "form" || from === "headers") &&
    canHaveFields(x) && attempt((x) => !hasClass(x), x);
  const forms = isRecord ? formsSentTo([guard]) : [];
  return forms.some(hasKeys) ? recordOf(x, forms, from) : x;
}
