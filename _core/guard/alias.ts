import { checkOf } from "./build.ts";
import { type Description, descriptionOf } from "./description.ts";
import { buildNamed } from "./named.ts";
import type { AnyGuard } from "../types/predicate.ts";

/** Makes a guard with the verdicts and issues of `same` under another name. */
export function alias<G>(same: AnyGuard, kind: string, ...args: unknown[]): G {
  const check = checkOf(same, kind);
  const { mask, values } = descriptionOf(same) ?? {};
  const description: Description = {
    kind,
    args,
    same,
    inner: same,
    mask,
    values,
  };
  const guard = buildNamed<G>((x) => !!check(x), description, [same]);
  // Enclosing guards skip the hop.
  description.check = check;
  return guard;
}

/** The guard that `guard` is another spelling of, or itself. */
export function original(guard: AnyGuard): AnyGuard {
  const same = descriptionOf(guard)?.same;
  return same ? original(same) : guard;
}
