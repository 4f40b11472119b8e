import { receivedOf } from "../../_core/explain/received.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf } from "../../_core/guard/part.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** Header names have no case, so each is spelled as some object guard within `guard` declares it. */
function headerNames(guard: AnyGuard): [lowerCase: string, declared: string][] {
  const form = formOf(guard);
  if (form.is !== "object") return delegatesOf(form).flatMap(headerNames);
  return Object.keys(form.fields).map((key) => [key.toLowerCase(), key]);
}

/** Whether `x` is a query, a form or headers. */
export function hasEntries(x: unknown): boolean {
  return /^(URLSearchParams|FormData|Headers)$/.test(receivedOf(x));
}

/** Those as a record, with a list for each repeated key. */
export function recordOfEntries(x: unknown, guard: AnyGuard): unknown {
  const names = new Map(receivedOf(x) === "Headers" ? headerNames(guard) : []);
  const entries = attempt(
    (x) => [...x as Iterable<[string, unknown]>],
    x,
  );
  if (!entries) return x;
  const lists = new Map<string, unknown[]>();
  for (const [key, value] of entries) {
    obtain(lists, names.get(key) ?? key, () => []).push(value);
  }
  return Object.fromEntries(
    Array.from(lists, ([key, list]) => [key, list.length > 1 ? list : list[0]]),
  );
}
