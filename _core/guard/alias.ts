import type { AnyGuard } from "../types/predicate.ts";
import { attach, type Description } from "./description.ts";
import { expectedOf } from "./expected.ts";
import { rename } from "./named.ts";
import { needPart } from "./part.ts";

/** Makes a guard that is `part` in all but `changes`. Enclosing guards call the same check for both. */
export function respell<G>(
  part: Description,
  changes: Partial<Description>,
): G {
  const description = { ...part, expected: expectedOf(part), ...changes };
  const { check, parseOnly, recursion } = description;
  const guard = (parseOnly ?? recursion)?.scope(check) ??
    ((x: unknown) => check(x));
  return attach(rename(guard, "is" + description.kind), description);
}

/** Makes a guard with the form, verdicts and issues of `same` under another name. */
export function alias<G>(same: AnyGuard, kind: string, ...args: unknown[]): G {
  return respell(needPart(same, kind), { kind, args });
}
