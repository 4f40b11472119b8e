/**
 * `compile`: the same verdicts from generated code.
 *
 * @module
 */

import { checkOf } from "../_core/guard/build.ts";
import { attach, descriptionOf } from "../_core/guard/description.ts";
import { rename } from "../_core/guard/named.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { generate } from "./_generate.ts";

/** A recursive guard must find its own compiled form when it comes round. */
const compiled = /* @__PURE__ */ new WeakMap<AnyGuard, AnyGuard>();

/** Asked once, since a page reports every refusal as a violation. */
let mayGenerate: boolean | undefined;

function canGenerate(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

/**
 * Returns a faster guard with the same type, description and issues, or the
 * guard itself where code generation is refused.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 * import { compile } from "@proven/is/compile";
 *
 * const isPoint = compile(is.ObjectOf({ x: is.Number, y: is.Number }));
 * invariant(isPoint({ x: 1, y: 2 }));
 * ```
 */
export function compile<P extends AnyGuard>(guard: P): P {
  checkOf(guard, "compile");
  const description = descriptionOf(guard);
  if (
    !description?.args || description.compiled ||
    !(mayGenerate ??= canGenerate())
  ) return guard;
  let result = compiled.get(guard);
  if (!result) {
    const check = rename(generate(guard, compile), guard.name);
    result = attach<AnyGuard>(
      Object.assign(description.recursion?.scope(check) ?? check, guard),
      { ...description, check, compiled: true },
    );
    compiled.set(guard, result);
  }
  return result as P;
}

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
