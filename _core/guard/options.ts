import type { Wording } from "../explain/fault.ts";
import { need } from "./need.ts";

/** A copy of the options given to `name`, each of which must be known and valid. */
export function needOptions<O extends object>(
  name: string,
  options: O,
  valid: { [K in keyof O]-?: (value: unknown) => unknown },
): O {
  need(typeof options === "object" && options, name, "an object of options");
  const given = {} as O;
  for (const key of Object.keys(options) as (keyof O & string)[]) {
    const value = options[key];
    if (value === undefined) continue;
    need(Object.hasOwn(valid, key), name, "no option " + key);
    need(valid[key](value), name, "a valid " + key);
    given[key] = value;
  }
  return given;
}

/** Whether `x` is a text, or a function that may give one. */
export function isMessage(x: unknown): x is string | Wording {
  return typeof x === "string" || typeof x === "function";
}
