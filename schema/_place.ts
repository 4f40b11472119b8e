import { cut, placeOf } from "../_core/explain/place.ts";

/** The way from the root to a part, last step first. */
export interface Trail {
  step: string;
  before: Trail | undefined;
}

/** Where in a document a guard is being written. */
export interface Place {
  trail: Trail | undefined;
  /** What is described there, if that is not as at the root: what a guard refuses, or a value under `as.FromText`. */
  mode?: "negated" | "text" | undefined;
  /** Whether its keywords are wanted here, and not behind a reference. */
  isInline?: boolean;
}

/** The step to the field `key`, as an error's path spells it. */
export function stepTo(key: string): string {
  return placeOf([key], "$").slice(1);
}

/** The end of `trail`, as an error names it. */
export function pathOf(trail: Trail | undefined): string {
  let path = "";
  for (let at = trail; at; at = at.before) path = at.step + path;
  return cut(path.replace(/^\./, ""), 200) || "the root";
}
