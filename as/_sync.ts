import { need } from "../_core/guard/need.ts";
import { tagOf } from "../_core/reflect/objects.ts";

/** Refuses a function given to the mark `name` that is declared `async`. */
export function needSync(name: string, fn: unknown): void {
  need(tagOf(fn) !== "AsyncFunction", name, "a function that is not async");
}
