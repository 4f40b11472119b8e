/**
 * The verbs with a member for every ready-made guard: `assert.String(x)`.
 * Importing this brings in all of `is`.
 *
 * @module
 */

import { descriptionOf } from "../_core/description.ts";
import type { Passed } from "../_core/inexact.ts";
import type { AnyGuard, PredicateType } from "../_core/types.ts";
import type { assert as plainAssert } from "../assert/assert.ts";
import { type AssertOptions, refusal } from "../assert/fail.ts";
import type { ensure as plainEnsure } from "../ensure/mod.ts";
import * as is from "../is/members.ts";
import { maybe as plainMaybe } from "../maybe/mod.ts";

/** @internal */
export type Is = typeof is;

/**
 * A member of each verb for the guard of `T`.
 * @internal
 */
export interface Members<T> {
  assert: (x: unknown, options?: AssertOptions) => asserts x is T;
  ensure: <X>(x: X, options?: AssertOptions) => Passed<X, T>;
  maybe: <X>(x: X) => Passed<X, T> | undefined;
}

/** @internal */
export type Dotted<Verb extends keyof Members<unknown>> = {
  readonly [Name in keyof Is as Is[Name] extends AnyGuard ? Name : never]:
    Members<PredicateType<Is[Name]>>[Verb];
};

/** What a verb does; `caller` is the function that the user called. */
type Action = (
  caller: (...args: never) => unknown,
  x: unknown,
  guard: AnyGuard,
  options?: AssertOptions,
) => unknown;

function dotted<V>(action: Action): V {
  const verb = (
    x: unknown,
    guard: AnyGuard,
    options?: AssertOptions,
  ): unknown => action(verb, x, guard, options);
  for (const [name, guard] of Object.entries(is)) {
    // Builders have no description.
    if (!descriptionOf(guard)) continue;
    const member = (x: unknown, options?: AssertOptions): unknown =>
      action(member, x, guard as AnyGuard, options);
    Object.assign(verb, { [name]: member });
  }
  return verb as V;
}

const orThrow: Action = (caller, x, guard, options) => {
  if (!guard(x)) throw refusal(caller, x, guard, options);
  return x;
};

/**
 * Narrows `x` or throws, by a guard given or named.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { assert } from "@proven/is/dotted";
 *
 * const name: unknown = "Ada";
 * assert.String(name, { name: "name" });
 * assertEquals(name.length, 3);
 * ```
 */
export const assert: typeof plainAssert & Dotted<"assert"> =
  /* @__PURE__ */ dotted((...args) => void orThrow(...args));

/**
 * Returns `x` or throws, by a guard given or named.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ensure } from "@proven/is/dotted";
 *
 * assertEquals(ensure.Port(JSON.parse("8080")), 8080);
 * ```
 */
export const ensure: typeof plainEnsure & Dotted<"ensure"> =
  /* @__PURE__ */ dotted(orThrow);

/**
 * Returns `x` or `undefined`, by a guard given or named.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { maybe } from "@proven/is/dotted";
 *
 * assertEquals(maybe.Email("nobody"), undefined);
 * ```
 */
export const maybe: typeof plainMaybe & Dotted<"maybe"> =
  /* @__PURE__ */ dotted((_, x, guard) => plainMaybe(x, guard));
