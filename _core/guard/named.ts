import { build } from "./build.ts";
import type { Description } from "./description.ts";

/**
 * Gives `fn` the name that users see in stacks and message factories. That is
 * slow, so the checks of common builders are written with their names.
 */
export function rename<F extends { name: string }>(fn: F, name: string): F {
  return fn.name === name
    ? fn
    : Object.defineProperty(fn, "name", { value: name });
}

/** As `build`, for a check that has no name of its own. */
export function buildNamed<G>(
  description: Description,
  parts: readonly Description[] = [],
): G {
  rename(description.check, "is" + description.kind);
  return build(description, parts);
}
