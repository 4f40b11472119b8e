/**
 * `compile`: the same verdicts from generated code.
 *
 * @module
 */

import {
  attach,
  type Check,
  type Compiler,
  type Description,
} from "../_core/guard/description.ts";
import { buildNamed, rename } from "../_core/guard/named.ts";
import { needPart } from "../_core/guard/part.ts";
import { sameAs } from "../_core/guard/same_as.ts";
import { misreads } from "../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { generate } from "./_generate.ts";
import { canLink, linksOnlyAtStart } from "./_link.ts";
import { newParserGenerator } from "./parser/_generator.ts";

const compiler: Compiler = { generateCheck: generate, newParserGenerator };

/** So that compiling a guard again, as in a handler, costs nothing. */
const compiled = /* @__PURE__ */ new WeakMap<AnyGuard, AnyGuard>();

function compileNow(guard: AnyGuard, part: Description): AnyGuard | undefined {
  const check = generate(guard);
  return check &&
    attach<AnyGuard>(rename(check, guard.name), {
      ...part,
      check,
      compiler,
      misreads,
    });
}

/**
 * A `Lazy` asks for its guard on first use, as that may not exist before, so
 * the code is written then. Where it cannot be written then, it is written now.
 */
function compileRecursive(
  guard: AnyGuard,
  part: Description,
): AnyGuard | undefined {
  if (!canLink()) return undefined;
  let generated = linksOnlyAtStart() ? generate(guard) : undefined;
  const check: Check = (x, run) =>
    (generated ??= generate(guard) ?? part.check)(x, run);
  return buildNamed<AnyGuard>({ ...part, check, compiler });
}

function compileFor(guard: AnyGuard, part: Description): AnyGuard | undefined {
  // It gives no verdicts, so only its parser gets code.
  if (part.parseOnly) {
    return canLink() ? sameAs(guard, { compiler }) : undefined;
  }
  return (part.recursion ? compileRecursive : compileNow)(guard, part);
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
  const part = needPart(guard, "compile");
  if (!part.args || part.compiler) return guard;
  if (compiled.has(guard)) return compiled.get(guard) as P;
  const result = compileFor(guard, part);
  if (!result) return guard;
  // Such as `predObj`.
  compiled.set(
    guard,
    Object.assign(result, Object.fromEntries(Object.entries(guard))),
  );
  return result as P;
}

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
