import { build } from "./build.ts";
import type { Check, Description } from "./description.ts";
import type { AnyGuard } from "../types/predicate.ts";

/** Gives `fn` the name that users see in stacks and message factories. */
export const rename = <F>(fn: F, name: string): F =>
  Object.defineProperty(fn, "name", { value: name });

/** As `build`, for a check that has no name of its own. */
export const buildNamed = <G>(
  check: Check,
  description: Description,
  parts: readonly AnyGuard[] = [],
): G => build(rename(check, "is" + description.kind), description, parts);
