import { delegatesOf } from "../../_core/guard/delegates.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf } from "../../_core/guard/part.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import {
  isFormData,
  isHeaders,
  isUrlSearchParams,
} from "../../is/builtin/platform.ts";
import { enters } from "../../is/logic/_alternatives.ts";
import type { Pass } from "../_pass.ts";

/** Header names have no case, so each is spelled as some object guard within `guard` declares it. */
function headerNames(guard: AnyGuard): [lowerCase: string, declared: string][] {
  const form = formOf(guard);
  if (form.is !== "object") return delegatesOf(form).flatMap(headerNames);
  return Object.keys(form.fields).map((key) => [key.toLowerCase(), key]);
}

/** A query, a form or headers as a record, with a list for each repeated key; any other value as it is. */
export function recordOfEntries(
  x: unknown,
  guards: readonly AnyGuard[],
  pass: Pass,
): unknown {
  const areHeaders = isHeaders(x);
  if (!areHeaders && !isUrlSearchParams(x) && !isFormData(x)) return x;
  // It is wanted for what it is.
  if (guards.every((guard) => !enters(guard, x) && pass.passes(guard, x))) {
    return x;
  }
  const names = new Map(areHeaders ? guards.flatMap(headerNames) : []);
  const entries = attempt(
    (x) => [...x as Iterable<[string, unknown]>],
    x as unknown,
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
